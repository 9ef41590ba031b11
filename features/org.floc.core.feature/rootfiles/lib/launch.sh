# Functions shared by the product's launcher and the checkout's scripts.

# is_java_21 HOME TOOL: whether HOME is Java 21 or newer and has bin/TOOL. Sets $java_version.
# It reads a file, as starting Java is slow.
is_java_21() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    while IFS='="' read -r key _ java_version _; do
        if [ "$key" = JAVA_VERSION ]; then
            [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null
            return
        fi
    done <"$1/release"
    return 1
}

# find_java TOOL: exports as JAVA_HOME the first Java 21 or newer that has TOOL (java or javac), or exits.
find_java() {
    is_java_21 "${JAVA_HOME:-}" "$1" && return
    on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || on_path=
    for candidate in "${on_path%/bin/*}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home; do
        if is_java_21 "$candidate" "$1"; then
            export JAVA_HOME="$candidate"
            return
        fi
    done
    echo "floc: found no Java 21 or newer with '$1'. Install a JDK 21 or newer, or point JAVA_HOME at one." >&2
    exit 1
}

# opens_ide ARGUMENT...: true for no argument or a plant. Any other word is taken for a command, mistyped or not.
opens_ide() {
    [ $# -eq 0 ] && return
    case $1 in
        run | check | solvers | controllers | examples | series | new | build | contract | task | help | -*) return 1 ;;
        *.floc | example:*) return 0 ;;
    esac
    [ -f "$1" ]
}

# add_bundles PATTERN...: appends these jars of the product in $home to $classpath.
add_bundles() {
    for bundle; do
        for jar in "$home"/plugins/${bundle}_*.jar; do
            classpath=${classpath:+$classpath:}$jar
        done
    done
}

# Appends what needs no OSGi: the engine with every library that it uses, and the libraries of the command line.
add_engine() {
    add_bundles org.floc.data org.floc.model org.floc.kinetics org.floc.engine org.eclipse.emf.common \
        org.eclipse.emf.ecore org.eclipse.emf.ecore.xmi org.hipparchus.core org.objectweb.asm picocli com.google.gson \
        'org.apache.commons.*' 'org.dhatim.*' com.github.rzymek.opczip org.apache.poi org.apache.logging.log4j.api
}
