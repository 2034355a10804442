#!/usr/bin/env bash
# Packs the project, installs it outside the checkout, and runs the command. With --git, installs from a git URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ "${1:-}" = --git ]; then
  source="git+file://$root"
else
  (cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)
  source=$(echo "$work"/*.tgz)
fi
cd "$work"
echo '{ "private": true }' >package.json
npm install --silent "$source"

strays=$(cd node_modules && find . -type f -not -name .package-lock.json |
  grep -Ev '^\./lab-sizer/((bin|dist|docs|examples)/|package\.json|README\.md|LICENSE)' || true)
strays+=$(grep -rlE 'OSF\.DDA|univerjs' node_modules/lab-sizer/{bin,dist} || true)
if [ -n "$strays" ]; then
  echo "The package holds what it should not: $strays" >&2
  exit 1
fi

command=node_modules/.bin/lab-sizer
$command new study.xlsx --example large
$command optimize study.xlsx --json --out report.xlsx | grep -q '"Q_c": 600,'
$command site --url https://addins.example.com/ --out site
test -s site/functions.js
echo "The installed package gives Q_c 600."
