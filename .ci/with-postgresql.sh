#!/usr/bin/env bash
# with-postgresql.sh COMMAND...: runs the command with MESOR_TEST_POSTGRESQL naming a throw-away server on loopback.
set -euo pipefail

programs=$(find /usr/lib/postgresql -maxdepth 2 -name bin | sort -V | tail -n 1)
folder=$(mktemp -d /tmp/mesor-postgresql.XXXXXX)
PGPASSWORD=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
echo "$PGPASSWORD" >"$folder/password"

# The server refuses to run as root.
as_owner=()
if ((EUID == 0)); then
    chown -R postgres "$folder"
    as_owner=(setpriv --reuid=postgres --regid=postgres --clear-groups)
fi
server() {
    (cd "$folder" && "${as_owner[@]}" "$programs/$1" -D "$folder/data" "${@:2}") >/dev/null
}
trap 'server pg_ctl stop -m immediate || true; rm -rf "$folder"' EXIT

server initdb --username=mesor --pwfile="$folder/password" --auth=scram-sha-256 --encoding=UTF8 --locale=C.UTF-8 --no-sync
for port in {25432..25442}; do
    if server pg_ctl start --wait -l "$folder/log" \
        -o "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories=$folder -c fsync=off"; then
        PGPASSWORD=$PGPASSWORD MESOR_TEST_POSTGRESQL=postgresql://mesor@127.0.0.1:$port/postgres "$@"
        exit
    fi
done
cat "$folder/log" >&2
exit 1
