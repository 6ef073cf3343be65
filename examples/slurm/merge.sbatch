#!/usr/bin/env bash
# Merges the runs of a job array into RUN/merged:
#
#     sbatch --dependency=afterany:ARRAY_JOB merge.sbatch RUN
#
#SBATCH --job-name=fluxfront-merge
#SBATCH --time=00:30:00
set -euo pipefail

run=${1:?name the folder of the runs}
fluxfront merge "$run"/seed-* --out "$run/merged"
