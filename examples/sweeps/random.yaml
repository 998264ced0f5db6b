# Configs from the whole space, over all cores, with made-up data and random stalls.
random: 200
seed: 7
