#!/bin/sh
# Prints the C source of formats/io/bundle.h's table, holding the files that it is given.
set -eu
echo '#include "formats/io/bundle.h"'
count=0
for file; do
    echo "static const unsigned char file$((count += 1))[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
done
echo 'const Bundled bundle[] = {'
count=0
for file; do
    count=$((count + 1))
    echo "{\"$file\", file$count, sizeof file$count - 1},"
done
echo '{0}};'
