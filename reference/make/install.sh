#!/bin/sh
# install.sh install|uninstall. One list of files serves both; install.mk sets the variables.
set -eu
action=$1
umask 022
absolute() { case $1 in /*) echo "$1" ;; *) echo "$PWD/$1" ;; esac }
prefix=$(absolute "${PREFIX?}")
libdir=$(absolute "${LIBDIR?}")
root=$DESTDIR$prefix
lib=$DESTDIR$libdir

# put MODE SOURCE TARGET; the mode "link" makes a symbolic link.
put() {
    rm -f "$3"
    [ "$action" = install ] || return 0
    mkdir -p "$(dirname "$3")"
    if [ "$1" = link ]; then ln -s "$2" "$3"; else install -m "$1" "$2" "$3"; fi
}

# put_tree SOURCE TARGET, for a folder that is ours alone.
put_tree() {
    rm -rf "$2"
    (cd "$1" && find . -type f ! -name '*.mk' ! -name '*.sh' ! -name '*.awk') | while read -r file; do
        put 644 "$1/$file" "$2/$file"
    done
}

write_pkg_config() {
    cat <<PC
prefix=$prefix
libdir=$libdir
includedir=\${prefix}/include

Name: $1
Description: Heart rate variability, computed as five papers print it
Version: $VERSION
Cflags: -I\${includedir}
Libs: -L\${libdir} -l$1
Libs.private: $LIBRARY_LIBS -pthread
PC
}

for name in $FLAVOURS; do
    put 755 "$BUILD/$name" "$root/bin/$name"
    put 644 "$BUILD/hrvref.1" "$root/share/man/man1/$name.1"
    put 644 "$BUILD/lib$name.a" "$lib/lib$name.a"
    put 644 "$BUILD/lib$name.so.$VERSION" "$lib/lib$name.so.$VERSION"
    put link "lib$name.so.$VERSION" "$lib/lib$name.so.$SONAME_VERSION"
    put link "lib$name.so.$SONAME_VERSION" "$lib/lib$name.so"
    put 644 /dev/null "$lib/pkgconfig/$name.pc"
    [ "$action" != install ] || write_pkg_config "$name" >"$lib/pkgconfig/$name.pc"
done
put_tree reference/include/hrvref "$root/include/hrvref"
put_tree fixtures/vectors "$root/share/hrvref/vectors"
put_tree plots "$root/share/hrvref/plots"
put_tree docs "$root/share/doc/hrvref"

if [ "$action" = install ]; then
    echo "Installed in $root. A program that links the shared library needs ldconfig, or $libdir in LD_LIBRARY_PATH."
    command -v gnuplot >/dev/null || echo "The figures of report and compare also need gnuplot (Debian: gnuplot-nox)."
else
    [ ! -d "$root/share/hrvref" ] || rmdir "$root/share/hrvref"
fi
