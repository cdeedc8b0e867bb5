# Where the tools and the hosts are kept, outside the checkout. The scripts in this folder source it, from this folder.
export CHIPLOAD_HOSTS=${CHIPLOAD_HOSTS:-${XDG_CACHE_HOME:-$HOME/.cache}/chipload-hosts}
export CHIPLOAD=${CHIPLOAD:-${CARGO_TARGET_DIR:-$PWD/../target}/release/chipload}
# code-server brings the Node.js that the tests need.
export PATH=$PWD/node_modules/.bin:$CHIPLOAD_HOSTS/python/bin:$CHIPLOAD_HOSTS/code-server/bin:$PATH
export PYTHONDONTWRITEBYTECODE=1
