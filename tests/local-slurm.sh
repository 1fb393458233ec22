# Usage: local-slurm.sh start|stop FOLDER
# A two-node Slurm on the loopback address, with all its files in FOLDER. Clients find it through
# SLURM_CONF=FOLDER/slurm.conf. It runs as the calling user, and like a real one it binds
# each job to its processors, and limits its time.
set -euo pipefail
PATH=$PATH:/usr/sbin

folder=$2
export SLURM_CONF=$folder/slurm.conf

write_configuration() {
    local port=$((20000 + RANDOM % 10000))
    cat >"$SLURM_CONF" <<END
ClusterName=local
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$folder/munge/socket
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool/%n
SlurmctldPidFile=$folder/controller.pid
SlurmdPidFile=$folder/%n.pid
SlurmctldLogFile=$folder/controller.log
SlurmdLogFile=$folder/%n.log
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/affinity
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
ReturnToService=2
KillWait=3
NodeName=n1 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 1)) CPUs=2 RealMemory=1000
NodeName=n2 NodeHostname=localhost NodeAddr=127.0.0.1 Port=$((port + 2)) CPUs=2 RealMemory=1000
PartitionName=all Nodes=ALL Default=YES State=UP MaxTime=2-0
PartitionName=short Nodes=ALL State=UP MaxTime=5
END
}

start() {
    chmod 755 "$folder"
    mkdir -p "$folder"/{munge,state,spool/n1,spool/n2}
    write_configuration
    # On cgroup v2, slurmd would ask systemd for a group of its own. The plugin for v1 asks nothing.
    echo CgroupPlugin=cgroup/v1 >"$folder/cgroup.conf"
    mungekey --create --keyfile "$folder/munge/key"
    munged --key-file "$folder/munge/key" --socket "$folder/munge/socket" \
        --pid-file "$folder/munge.pid" --log-file "$folder/munge.log" \
        --seed-file "$folder/munge/seed"
    slurmctld
    slurmd -N n1
    slurmd -N n2
    for _ in {1..120}; do
        [[ $(sinfo --noheader --states=idle --format=%D) == 2 ]] && return
        sleep 0.5
    done
    tail "$folder"/*.log >&2
    return 1
}

stop() {
    local name pid
    for name in n1 n2 controller munge; do
        pid=$(cat "$folder/$name.pid" 2>/dev/null) || continue
        kill "$pid" || continue
        for _ in {1..50}; do
            [[ -e $folder/$name.pid ]] || break
            sleep 0.1
        done
    done
}

case $1 in
start) start ;;
stop) stop ;;
*) echo "Usage: $0 start|stop FOLDER" >&2 && exit 2 ;;
esac
