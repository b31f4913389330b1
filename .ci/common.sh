# Sourced by the checks: strict mode, the checkout as working directory, and a scratch folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The first <version> in the root POM is the project's.
version=$(sed -n '/<version>/{s/.*<version>\(.*\)<.*/\1/p;q;}' pom.xml)

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
  "$@" >"$scratch/output" 2>&1 || {
    cat "$scratch/output" >&2
    fail "$*"
  }
}

# succeeds_with TEXT COMMAND... and fails_with TEXT COMMAND...: check the status and the output.
succeeds_with() {
  quietly "${@:2}"
  require_output "$@"
}

fails_with() {
  if "${@:2}" >"$scratch/output" 2>&1; then
    fail "should have been refused: ${*:2}"
  fi
  require_output "$@"
}

require_output() {
  grep -qF -- "$1" "$scratch/output" || {
    cat "$scratch/output" >&2
    fail "no '$1' in the output of: ${*:2}"
  }
}

# copy_sources FOLDER: the working tree with its uncommitted changes, less what git ignores.
copy_sources() {
  mkdir -p "$1"
  git ls-files -z --cached --others --exclude-standard |
    while IFS= read -r -d '' file; do
      if [[ -e $file ]]; then printf '%s\0' "$file"; fi
    done | tar -c --null -T - | tar -x -C "$1"
}

# commit_sources FOLDER: the same copy as a git repository of one commit.
commit_sources() {
  copy_sources "$1"
  git -C "$1" init -q
  git -C "$1" add -A
  git -C "$1" -c user.name=check -c user.email= -c commit.gpgSign=false commit -q -m "Copy the sources"
}

# isolated_mvn NAME ARGUMENT...: Maven on the scratch local repository NAME. It links to the user's
# downloads, except io/github/moeadray, so no artifact of this project is read there or left there.
isolated_mvn() {
  local repository=$scratch/repository-$1 cache=$HOME/.m2/repository level entry
  if [[ ! -d $repository ]]; then
    mkdir -p "$repository/io/github/moeadray"
    for level in "" /io /io/github; do
      for entry in "$cache$level"/*/; do
        if [[ -d $entry && ! -e $repository$level/$(basename "$entry") ]]; then
          ln -s "${entry%/}" "$repository$level/"
        fi
      done
    done
  fi
  # These builds are short, so the optimizing compiler costs more than it gains.
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    mvn -B -ntp -Dmaven.repo.local="$repository" "${@:2}"
}

# build_jars SOURCES FOLDER MODULE...: leaves MODULE.jar in the folder, and what they need in lib.
build_jars() {
  local module profile=()
  if [[ " ${*:3} " == *" moeadray-spark "* ]]; then profile=(-Pspark); fi
  mkdir -p "$2"
  quietly isolated_mvn api -f "$1" -am -pl "$(IFS=,; echo "${*:3}")" "${profile[@]}" \
    -Dquick -Dmaven.test.skip package \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    -DincludeScope=runtime -DexcludeGroupIds=io.github.moeadray -DoutputDirectory="$2/lib"
  for module in "${@:3}"; do
    cp "$1/$module/target/$module"-*.jar "$2/$module.jar"
  done
}

# build_release HASH: leaves that commit's jars in $releases/HASH, unless an earlier check has.
releases=target/releases
build_release() {
  local sources=$scratch/sources-$1 modules=(moeadray-api moeadray-core moeadray-problems)
  if [[ -d $releases/$1 ]]; then return; fi
  mkdir -p "$sources" "$releases"
  git archive "$1" | tar -x -C "$sources"
  if [[ -d $sources/moeadray-spark ]]; then modules+=(moeadray-spark); fi
  # Named last, so that a broken build leaves nothing to be taken for a whole one.
  build_jars "$sources" "$PWD/$releases/$1.part" "${modules[@]}"
  mv "$releases/$1.part" "$releases/$1"
}
