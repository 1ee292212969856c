# Tests the site, and then publishes it to GitHub Pages.
# In the repository's settings, set Pages → Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v6
        with:
          path: ~/.cache/game-changer
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup.sh') }}
          restore-keys: tools-
      # A newer clippy may have new lints, which shouldn't stop a release.
      - run: rustup toolchain install 1.95 --component clippy,rustfmt && rustup default 1.95
      - run: .ci/run
        env:
          # The runner's /usr/bin/chromium has no usable sandbox.
          CHROMIUM: /usr/bin/google-chrome
      # For teachers who won't build: it downloads from the run's page as game-changer-site.zip.
      - uses: actions/upload-artifact@v7
        with:
          name: game-changer-site
          path: dist
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
