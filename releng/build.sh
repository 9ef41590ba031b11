# Functions shared by ./floc and the scripts in releng. The caller sets $root to the checkout.
. "$root/features/org.floc.core.feature/rootfiles/lib/launch.sh"

maven_version=3.9.16
gtk_packages="libgtk-3-0 fonts-dejavu-core"
display_packages="xvfb xauth libxtst6 xdotool"
stamp=$root/releng/product/target/sources.cksum

# has_package NAME: also true when a package provides NAME, as libgtk-3-0t64 does libgtk-3-0.
has_package() {
    dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' | grep -q "^installed.* $1[ ,]"
}

# need_packages NAME...: on Debian and its kin, installs those that are missing, or names them and exits.
# $apt_options go to apt-get.
need_packages() {
    command -v dpkg-query >/dev/null || return 0
    missing=
    for package; do
        has_package "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        echo "floc: some packages are missing. Install them with: sudo apt-get install$missing" >&2
        exit 1
    fi
    apt-get update -qq </dev/null >&2
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${apt_options:-} $missing </dev/null >&2
}

# Sets $maven. Tycho needs Maven 3.9, which any Maven can fetch, but only outside the checkout and its extension.
find_maven() {
    find_java javac
    cache=${XDG_CACHE_HOME:-$HOME/.cache}/floc
    name=apache-maven-$maven_version
    maven=$cache/$name/bin/mvn
    [ -x "$maven" ] && return
    command -v mvn >/dev/null || need_packages maven
    mkdir -p "$cache"
    download=$(mktemp -d "$cache/download.XXXXXX")
    (cd "$download" && mvn -B -q dependency:unpack -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" </dev/null >&2 &&
        { [ -x "$maven" ] || mv "$name" "$cache/"; }) || :
    rm -rf "$download"
    if [ ! -x "$maven" ]; then
        echo "floc: could not fetch Maven $maven_version. Check that 'mvn' runs and reaches Maven Central." >&2
        exit 1
    fi
}

# Prints a checksum of the name and content of every file that goes into the product.
sources_checksum() (
    cd "$root"
    find pom.xml .mvn bundles features targetplatform releng/build.sh releng/codegen releng/product \
        \( -name target -o -name src-gen -o -name src_test -o -name '*.tests' -o -name '.polyglot.*' \
        -o -name '.*pom*' -o -name pom.tycho \) -prune -o -type f -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum
)

# Prints the path of the product's launcher for this machine.
product_launcher() {
    products=$root/releng/product/target/products/floc
    case $(uname -sm) in
        'Darwin arm64') echo "$products/macosx/cocoa/aarch64/floc.app/Contents/Eclipse/floc" ;;
        'Darwin x86_64') echo "$products/macosx/cocoa/x86_64/floc.app/Contents/Eclipse/floc" ;;
        *) echo "$products/linux/gtk/x86_64/floc/floc" ;;
    esac
}

is_fresh() {
    [ -x "$(product_launcher)" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$(sources_checksum)" ]
}

# locked COMMAND...: runs it while no other build of this checkout runs. The lock ends with the process.
locked() (
    if command -v flock >/dev/null; then
        flock 9
    else
        perl -e 'open(my $lock, "<&=", 9) or die $!; flock($lock, 2) or die $!'
    fi
    "$@"
) 9<"$root/floc"

# unsign JAR: takes its signature off, in every product. On the class path, Java would check it at each start and
# archive none of its classes.
unsign() (
    work=$root/releng/product/target/unsigned
    mkdir -p "$work/content"
    cd "$work/content"
    "$JAVA_HOME/bin/jar" --extract --file "$1"
    rm -f META-INF/*.SF META-INF/*.RSA
    # The digests follow the first empty line.
    awk '/^\r?$/ { exit } { print }' META-INF/MANIFEST.MF >../manifest
    mv ../manifest META-INF/MANIFEST.MF
    "$JAVA_HOME/bin/jar" --create --no-manifest --file ../jar .
    find "$root/releng/product/target/products" -name "${1##*/}" -exec cp ../jar {} \;
    rm -rf "$work"
)

# archive_classes PRODUCT: has the product's Java archive the classes of a short study, so that commands start sooner.
# The product works without, and so this never fails.
archive_classes() (
    cd "$1"
    rm -f lib/classes-*.jsa
    is_java_21 runtime java || find_java java
    options=-XX:ArchiveClassesAtExit=draft.jsa
    if [ "${java_version%%[!0-9]*}" -ge 25 ]; then
        # Machine code in the archive would tie it to this processor.
        options="-XX:AOTCacheOutput=draft.jsa -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching"
    fi
    # The first start fills the cache of the framework's state, which later starts find.
    ./floc --version &&
        FLOC_JAVA_OPTS=$options ./floc run example:swarzewo --set study.days=1 --json --out draft.out &&
        mv draft.jsa "lib/classes-$java_version.jsa" || :
    rm -rf draft.*
) </dev/null >/dev/null 2>&1

# build COMMAND...: runs a Maven command in the checkout and, if that made a product, records from which sources.
build() {
    cd "$root"
    checksum=$(sources_checksum)
    rm -rf releng/product/target
    # Maven ends before the optimising compiler would pay. Tests run in a Java of their own.
    export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"
    "$@" </dev/null 9<&-
    launcher=$(product_launcher)
    if [ -x "$launcher" ]; then
        for bundle in osgi emf.common emf.ecore emf.ecore.xmi; do
            unsign "${launcher%/*}/plugins/org.eclipse.$bundle"_*.jar
        done
        archive_classes "${launcher%/*}" 9<&-
        echo "$checksum" >"$stamp"
    fi
}

# Packs what a build for all platforms has left, and tests that. Only Linux on x86-64 can link and run its runtime.
pack_and_try() {
    [ -d "$root/releng/product/target/products/floc/win32" ] || return 0
    "$root/releng/test-licences"
    if [ "$(uname -sm)" != 'Linux x86_64' ]; then
        echo "floc: made no archives, because that needs Linux on x86-64." >&2
        return
    fi
    "$root/releng/pack"
    "$root/releng/test-archive"
}
