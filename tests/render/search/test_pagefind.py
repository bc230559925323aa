"""Pagefind's binary, when it cannot do its work."""

import pytest

from gondomar.render.search.pagefind import run_pagefind


def test_where_nothing_can_be_written_it_is_stopped(tmp_path):
    (tmp_path / "0.html").write_text("<html><body>word</body></html>")
    (tmp_path / "file").touch()
    with pytest.raises(NotADirectoryError):
        run_pagefind(tmp_path, tmp_path / "file/bundle", "text0")


def test_its_complaint_is_passed_on(tmp_path):
    with pytest.raises(OSError, match="could not make the search index"):
        run_pagefind(tmp_path, tmp_path / "bundle", "text0")
