"""Starts the command line."""

import sys


def main() -> None:
    try:
        from tiebeam.cli.main import main as command_line

        command_line()
    except KeyboardInterrupt:  # also while the libraries load
        sys.exit(130)


# CPython keeps frames in small chunks, and maps and unmaps one at every call that crosses an edge: thousands of times
# in a check. A frame this large gets a chunk of twice its size, whose rest holds the calls below it.
main.__code__ = main.__code__.replace(co_stacksize=2**16)

if __name__ == "__main__":
    main()
