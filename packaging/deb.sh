#!/bin/sh
# deb.sh BUILD VERSION: packs what `make deb` has installed under BUILD/deb. It needs dpkg-dev.
set -eu
umask 022
command -v dpkg-shlibdeps >/dev/null || { echo "make deb needs the package dpkg-dev" >&2; exit 1; }
version=$2
architecture=$(dpkg --print-architecture)
cd "$1/deb"
root=debian/cavity

strip "$root/usr/bin/cavity"
strip --strip-unneeded "$root/usr/lib/libcavity.so.0"
strip --strip-debug "$root/usr/lib/libcavity.a"
gzip -9n "$root/usr/share/man/man1/cavity.1"
cat >"$root/usr/share/doc/cavity/copyright" <<END
This binary links the GNU Scientific Library, and so is distributed under the GNU General Public
License, version 3 or later. See /usr/share/common-licenses/GPL-3.
END

echo "Source: cavity" >debian/control # dpkg-shlibdeps insists on one
mkdir "$root/DEBIAN"
echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
cat >"$root/DEBIAN/control" <<END
Package: cavity
Version: $version
Architecture: $architecture
Maintainer: ${MAINTAINER:-cavity developers <root@localhost>}
Installed-Size: $(du -sk "$root" | cut -f 1)
Depends: $(dpkg-shlibdeps -O "$root/usr/bin/cavity" 2>/dev/null | sed 's/^shlibs:Depends=//')
Recommends: libcairo2
Suggests: libgsl-dev, libexpat1-dev, zlib1g-dev, libbz2-dev, liblzma-dev, libzstd-dev, pkg-config
Section: science
Priority: optional
Description: step through message-passing solvers for random SAT
 A terminal visualizer, solver and course for belief propagation, survey
 propagation and their relatives. The suggested packages are for linking
 programs with libcavity.
END
dpkg-deb --root-owner-group --build "$root" "../cavity_${version}_$architecture.deb" >/dev/null
echo "$1/cavity_${version}_$architecture.deb"
