"""`python -m gondomar`."""

from gondomar.cli.main import main

if __name__ == "__main__":
    main()
