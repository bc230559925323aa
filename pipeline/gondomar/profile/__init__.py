"""Cataloguing practice as data: what each field means, which rules hold, which indexes exist."""

from gondomar.profile.load import BUILT_IN, load_profile
from gondomar.profile.schema import Profile

__all__ = ["BUILT_IN", "Profile", "load_profile"]
