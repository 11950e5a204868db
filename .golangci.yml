version: "2"
run:
  timeout: 10m
linters:
  default: standard
  enable: [errorlint, gocritic, nilerr, unconvert, unparam]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
