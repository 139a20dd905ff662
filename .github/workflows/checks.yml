name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian, for the same Macaulay2, Chromium and TeX as .ci/run expects.
    container:
      image: node:24-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4

      - name: Unit tests with coverage, specs, lint, types and the comparison with Macaulay2
        run: .ci/run

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: coverage
          path: coverage

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results
          path: test-results
