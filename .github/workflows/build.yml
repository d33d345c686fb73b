name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The 2022 image has WiX 3, which the MSI needs on this JDK.
        system: [ubuntu-latest, windows-2022, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot xvfb libgtk-3-0t64
      - run: mvn --batch-mode --no-transfer-progress verify
      # The Linux packages launch faster with this JDK's cache.
      - if: runner.os == 'Linux'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: installer/build
        id: package
      # The portable archive is made first, and is kept even if the installer then fails.
      - if: ${{ !cancelled() && steps.package.outcome != 'skipped' }}
        uses: actions/upload-artifact@v6
        with:
          name: macrolab-${{ runner.os }}-${{ runner.arch }}
          path: target/installer/macrolab*
