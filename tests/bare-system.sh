# Usage: bare-system.sh apt|conda
# Runs the README's two commands on a copy of the project, in a bare Debian of the given RELEASE:
# as root with apt, or as nobody with this machine's micromamba. The system comes from this
# machine's own mirror, and trusts the same certificates. Without root, that needs user namespaces.
source figures/pipeline/common.sh

release=${RELEASE:-trixie}
[[ $release =~ ^[a-z]+$ ]] || die "RELEASE=$release: expected a name such as bookworm or trixie"

mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Component: main' | head -n 1)
[[ -n $mirror ]] || die "apt knows no Debian mirror. Run apt-get update, on a Debian."

# The commands are taken from the README, so that it cannot drift from what is tested.
commands=$(sed -n 's/^    \(env\/make [a-z0-9]*\).*/\1/p' README.md | paste -sd ';')
[[ $commands == *';'* ]] || die "README.md no longer has its two commands."

certificates=/etc/ssl/certs/ca-certificates.crt
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
chmod 755 "$stage"
cp "$(bash env/dist.sh)" "$stage"

if [[ $1 == apt ]]; then
    user=0:0 settings='PATH=/usr/sbin:/usr/bin HOME=/root'
else
    micromamba=$(command -v micromamba) || die "make test-conda needs micromamba."
    cp -L "$micromamba" "$stage"
    user=65534:65534
    settings='PATH=/usr/bin:/bin:/stage HOME=/tmp/home'
    settings+=' CONDA_PKGS_DIRS=/tmp/cache MAMBA_ROOT_PREFIX=/tmp/cache XDG_CACHE_HOME=/tmp/cache'
    # The home must stay empty.
    commands="if command -v cc; then false; fi; mkdir \$HOME; $commands"
    commands+="; env/make verify BUDGET=20; rmdir \$HOME"
fi
echo "cd /tmp; tar -xf /stage/tsaw.tar.gz; cd tsaw; $commands" >"$stage/commands"

mmdebstrap --variant=apt --format=null \
    --customize-hook="mkdir -p \"\$1/stage\" \"\$1${certificates%/*}\"" \
    --customize-hook="sync-in $stage /stage" \
    --customize-hook="upload $certificates $certificates" \
    --customize-hook="chroot --userspec=$user \"\$1\" env -i $settings \
        sh -ex /stage/commands </dev/null" \
    "$release" /dev/null "deb $mirror $release main"
say "Debian $release passed, with $1."
