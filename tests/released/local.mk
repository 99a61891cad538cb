check_PROGRAMS += tests/released/keeps
SHELL_TESTS += tests/released/replay.sh
EXTRA_DIST += tests/released/README.md tests/released/commands tests/released/files
