#!/bin/sh
# As a stranger gets it: cloned, packed, built from the tarball, installed and removed.
. tests/check.sh
chmod 755 "$work"
unset MAKELEVEL BUILD CFLAGS
version=$("$cavity" --version | cut -d ' ' -f 2)
source=$work/cavity-$version
root="$work/a root"

quietly() {
    "$@" >"$work/out" 2>&1
}

unpacks() {
    from=.
    if git rev-parse HEAD >/dev/null 2>&1; then
        from=$work/clone
        git clone -q "file://$PWD" "$from" || return
    fi
    make -C "$from" dist BUILD="$work/dist" && tar xzf "$work/dist/cavity-$version.tar.gz" -C "$work"
}
check "a clone makes a tarball" quietly unpacks

# in_source ARGUMENTS…: make, with the flags that a packager would pass.
in_source() {
    make -C "$source" CC=cc CFLAGS=-O0 LDFLAGS="-Wl,-rpath,/from/ldflags" "$@"
}
check "it builds and installs" quietly in_source install PREFIX=/opt/c DESTDIR="$root"
check "with the packager's flags" grep -qa /from/ldflags "$root/opt/c/bin/cavity"

# serves PROGRAM: a lesson and a solve, elsewhere and as an ordinary user.
serves() {
    program=$1
    set -- env HOME=/nonexistent
    [ "$(id -u)" -ne 0 ] || set -- setpriv --reuid 65534 --regid 65534 --clear-groups "$@"
    (cd / && "$@" "$program" lesson --check 4 && "$@" "$program" lesson 1 --screen 80x24 | grep Welcome &&
        "$@" "$program" solve knights | grep "s SATISFIABLE")
}
check "it serves outside the checkout" quietly serves "$root/opt/c/bin/cavity"

# The second file has a name that the library uses inside.
links() {
    in_source install PREFIX="$work/local" && echo 'int generate;' >"$work/clash.c" &&
        cc -Wall -Wextra -Werror -o "$work/example" docs/example.c "$work/clash.c" \
            $(PKG_CONFIG_PATH=$work/local/lib/pkgconfig pkg-config --cflags --libs cavity) &&
        "$work/example" | grep "solved, with"
}
check "the example links through pkg-config" quietly links

lib=$work/local/lib
exports_only_its_interface() {
    objdump -p "$lib/libcavity.so" | grep 'SONAME *libcavity\.so\.0' &&
        [ "$(nm -D --defined-only "$lib/libcavity.so" | cut -d ' ' -f 3 | sort)" = "$(grep -v '^ \*' include/cavity/cavity.h | grep -oE 'cavity_[a-z_]+\(' | tr -d '(' | sort)" ]
}
check "the shared library has a soname, and exports the header and nothing else" quietly exports_only_its_interface

links_statically() {
    cc -o "$work/static" docs/example.c "$work/clash.c" -I"$work/local/include" "$lib/libcavity.a" \
        $(PKG_CONFIG_PATH=$lib/pkgconfig pkg-config --libs cavity | sed 's/-lcavity//') && "$work/static" | grep "solved, with"
}
check "so does the archive" quietly links_statically

# The example, and then a look at the two curves that it has drawn: only SID's reaches 0 early.
plots() {
    { cat docs/example.py; echo 'bsp, sid = [[(x, y) for x, y in line.get_xydata() if y == y] for line in plt.gca().lines]
assert len(bsp) > len(sid) > 100 and bsp[0] == sid[0] and bsp[0][1] > 10 and bsp[-1][0] > sid[-1][0] > 0.2'; } >"$work/plot.py"
    (cd "$work" && LD_LIBRARY_PATH=$lib MPLCONFIGDIR=$work "$1" plot.py && grep -q "fraction fixed" sigma.svg)
}
python=$(for python in python3 /usr/bin/python3; do $python -c 'import matplotlib' 2>/dev/null && echo $python && break; done)
check "the Python example plots Σ" quietly plots "${python:-python3}"

in_source uninstall PREFIX=/opt/c DESTDIR="$root" >"$work/out" 2>&1
check "uninstall leaves no file" [ -d "$root/opt/c/bin" -a -z "$(find "$root" ! -type d)" ]

packs() {
    (umask 077 && in_source deb) && ! dpkg-deb -c "$source"/build/cavity_*.deb | grep -vE "^(drwxr-xr-x|-rw.r-.r-.|lrwx)" && dpkg-deb -f "$source"/build/cavity_*.deb Depends | grep libgsl &&
        dpkg-deb -x "$source"/build/cavity_*.deb "$work/package" && serves "$work/package/usr/bin/cavity"
}
if command -v dpkg-shlibdeps >/dev/null; then check "the Debian package" quietly packs; else skip "no dpkg-dev"; fi

report install
