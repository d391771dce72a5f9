"""Sets a race beside the full grid, and beside Optuna's TPE with the race's work, in evaluations times n."""

from math import exp, log

import optuna
from harness import JavaProcess, header, rounds, row, spread

SEEDS = range(1, rounds(5) + 1)
RANGES = {"gamma": (1.0, 1.9), "rho": (0.3, 0.9)}
METHODS = (("ilr", "xia2025"), ("sttdfpm", "fang2022"), ("ihcgpm", "ibrahim2020"))
SIZES = ("1000", "100,300,3000")


def tune(java: JavaProcess, search: str, seed: int) -> list[float]:
    return java.ask("tune", search, seed, *(f"{name}={low}:{high}" for name, (low, high) in RANGES.items()))


def tpe(java: JavaProcess, cases: int, step: int, work: float, seed: int) -> float:
    """The least cost of a finished trial. One may be pruned after each step of cases, and the last may overdraw."""
    study = optuna.create_study(
        sampler=optuna.samplers.TPESampler(seed=seed), pruner=optuna.pruners.SuccessiveHalvingPruner(min_resource=1)
    )
    while work > 0:
        trial = study.ask()
        setting = [trial.suggest_float(name, *ends) for name, ends in RANGES.items()]
        logs = 0.0
        for done in range(step, cases + 1, step):
            cost, spent = java.ask("try", *setting, done - step, done)
            work -= spent
            logs += step * log(cost)
            trial.report(logs / done, done // step)
            if done < cases and trial.should_prune():
                study.tell(trial, state=optuna.trial.TrialState.PRUNED)
                break
        else:
            study.tell(trial, logs / cases)
    return exp(study.best_value)


def main() -> None:
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    java = JavaProcess("TuneTrials")
    print(f"Optuna {optuna.__version__}; the cost found over the grid's best, for {len(SEEDS)} seeds\n")
    header("Method and suite", "n", "Work, % of the grid's", "Race", "TPE", "TPE with pruning")
    for sizes in SIZES:
        for method, suite in METHODS:
            problems, cases, given = map(int, java.ask("cases", method, suite, sizes))
            best, full = tune(java, "grid", 1)
            costs, works = zip(*(tune(java, "race", seed) for seed in SEEDS), strict=True)
            # The method as given sets the cut-offs, so every tuner pays for it.
            peers = [
                [tpe(java, cases, step, work - given, seed) for seed, work in zip(SEEDS, works, strict=True)]
                for step in (cases, problems)
            ]
            shares = spread([100 * work / full for work in works])
            found = (spread([cost / best for cost in each], 2) for each in (costs, *peers))
            row(f"`{method}`, {suite}", sizes.replace(",", ", "), shares, *found)
    java.close()


if __name__ == "__main__":
    main()
