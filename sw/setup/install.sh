#!/bin/bash
# Installs into $DEST, or removes from it. Run by `make install` and `make uninstall`.
set -euo pipefail

name=tandy1000sl
share=$DEST/share/$name

put() { # MODE FOLDER FILE...
    install -D -m "$1" -t "$2" "${@:3}"
}

put_tree() { # FROM PATTERN TO
    local file
    while IFS= read -r file; do
        install -D -m 644 "$1/$file" "$3/$file"
    done < <(find "$1" -type f -name "$2" -printf '%P\n')
}

# The paths are relative to the file itself, so the tree may be moved.
pkg_config() {
    cat <<END
prefix=\${pcfiledir}/../..
rtldir=\${prefix}/share/$name/rtl

Name: $name
Description: C models of the Tandy 1000 SL's chips
Version: $VERSION
Cflags: -I\${prefix}/include/$name
Libs: -L\${prefix}/lib -l$name
END
}

install_all() {
    umask 022
    put 755 "$DEST/bin" "$BUILD/tandysim" "$BUILD/tandyctl"
    put 644 "$DEST/share/man/man1" tb/commands/tandysim.1 sw/tandyctl/tandyctl.1
    put 644 "$DEST/lib/udev/rules.d" sw/tandyctl/60-tandyctl.rules

    put 644 "$DEST/lib" "$BUILD/lib$name.a"
    put_tree c_models '*.h' "$DEST/include/$name"
    mkdir -p "$DEST/lib/pkgconfig"
    pkg_config >"$DEST/lib/pkgconfig/$name.pc"

    put_tree rtl '*.sv' "$share/rtl"
    for folder in rtl/*/*/; do
        rtl/sources.sh "$(basename "$folder")" | tr ' ' '\n' | sed 's,^rtl/,,' \
            >"$share/rtl/$(basename "$folder").f"
    done
    put 644 "$share/waves" tb/waves/*.gtkw
    put 644 "$share" "$BUILD/firmware/bios.bin" "$BUILD/firmware/chargen.bin"
    [[ ! -e $BUILD/ulx3s.bit ]] || put 644 "$share" "$BUILD/ulx3s.bit"

    put 644 "$DEST/share/doc/$name" README.md LICENSE
    put_tree docs '*' "$DEST/share/doc/$name/docs"
    echo "Installed in $DEST"
}

uninstall_all() {
    rm -f "$DEST"/bin/{tandysim,tandyctl} "$DEST"/share/man/man1/{tandysim,tandyctl}.1 \
        "$DEST/lib/udev/rules.d/60-tandyctl.rules" "$DEST/lib/lib$name.a" \
        "$DEST/lib/pkgconfig/$name.pc"
    rm -rf "${DEST:?}/include/$name" "$share" "$DEST/share/doc/$name"
}

"$1_all"
