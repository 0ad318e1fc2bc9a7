# Source this as root. It starts a private PostgreSQL and MariaDB on loopback, exports POSTGRES_URL
# and MARIADB_URL, and removes both servers when the shell exits.

data=$(mktemp -d /tmp/databases.XXXXXX)
chmod 755 "$data"
postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
password=$(node -p 'require("node:crypto").randomUUID()')

as_postgres() { (cd / && runuser -u postgres -- "$postgres_bin/$1" "${@:2}"); }
as_mariadb_root() { mariadb --no-defaults --socket="$data/mariadb/socket" "$@"; }
free_port() {
  node -e 'const server = require("node:net").createServer().listen(0, "127.0.0.1", () => {
    console.log(String(server.address().port))
    server.close()
  })'
}

stop_databases() {
  if [[ -f $data/postgres/postmaster.pid ]]; then
    as_postgres pg_ctl stop --silent --pgdata="$data/postgres" --mode=fast || true
  fi
  if [[ ${mariadb_pid:-} ]]; then
    kill "$mariadb_pid" && wait "$mariadb_pid" || true
  fi
  rm -rf "$data"
}
trap stop_databases EXIT

port=$(free_port)
install -d -o postgres "$data/postgres"
as_postgres initdb --pgdata="$data/postgres" --encoding=UTF8 --locale=C.UTF-8 --no-sync \
  --auth-local=peer --auth-host=scram-sha-256 >/dev/null
as_postgres pg_ctl start --silent --pgdata="$data/postgres" --log="$data/postgres/log" \
  --options="-h 127.0.0.1 -p $port -k $data/postgres -c fsync=off"
as_postgres psql --quiet --host="$data/postgres" --port="$port" \
  -c "create user test createdb password '$password'" -c 'create database test owner test'
export POSTGRES_URL="postgres://test:$password@127.0.0.1:$port/test"

port=$(free_port)
install -d -o mysql "$data/mariadb"
mariadb-install-db --no-defaults --user=mysql --datadir="$data/mariadb" --skip-test-db >/dev/null
mariadbd --no-defaults --user=mysql --datadir="$data/mariadb" --socket="$data/mariadb/socket" \
  --bind-address=127.0.0.1 --port="$port" --character-set-server=utf8mb4 &>"$data/mariadb.log" &
mariadb_pid=$!
for _ in {1..120}; do
  as_mariadb_root -e 'select 1' &>/dev/null && break
  sleep 0.5
done
as_mariadb_root -e "create database test;
  create user test@'127.0.0.1' identified by '$password';
  grant all on \`test%\`.* to test@'127.0.0.1'" || { cat "$data/mariadb.log" && exit 1; }
export MARIADB_URL="mysql://test:$password@127.0.0.1:$port/test"
