"""Copies all that happened on a blackboard into a result's trace.

A sheet has tens of thousands of entries, so they are gathered as plain data and validated at one go.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from arsad.engine.blackboard import Board, Check, FactValue, Firing, Hypothesis, Trial
from arsad.recognition.frame import Frame
from arsad.result import model

_Entry = dict[str, Any]


def build_trace(
    board: Board, frame_of: Callable[[Hypothesis], Frame], ink: model.InkMap | None
) -> model.Trace:
    return model.Trace.model_validate(
        {
            "hypotheses": [_hypothesis(board, each, frame_of(each)) for each in board.hypotheses],
            "firings": [_firing(board, each) for each in board.firings],
            "trials": list(map(_trial, board.trials)),
            "ink": ink,
        }
    )


def recorded_check(check: Check) -> model.Check:
    return model.Check(**_check(check))


def _hypothesis(board: Board, hypothesis: Hypothesis, frame: Frame) -> _Entry:
    return {
        "id": hypothesis.id,
        "kind": hypothesis.kind_name,
        "says": hypothesis.says,
        "status": board.status(hypothesis),
        "prior": round(hypothesis.prior, 3),
        "grade": round(board.grade(hypothesis), 3),
        "source": hypothesis.source,
        "firing": hypothesis.firing,
        "box": frame.box(hypothesis.box) if any(hypothesis.box) else None,
        "path": frame.points(hypothesis.path),
        "rests_on": [ground.id for ground in hypothesis.rests_on],
        "rivals": [rival.id for rival in board.rivals(hypothesis)],
        "facts": {name: _scalar(value) for name, value in hypothesis.facts.items()},
        "checks": list(map(_check, hypothesis.checks)),
    }


def _firing(board: Board, firing: Firing) -> _Entry:
    return {
        "rule": firing.rule,
        "matched": {variable: hypothesis.id for variable, hypothesis in firing.matched.items()},
        "checks": list(map(_check, firing.checks)),
        "effects": [
            {
                "action": effect.action,
                "target": effect.target.id,
                "factor": effect.factor and float(f"{effect.factor:.4g}"),
                "because": effect.because.id if effect.because else None,
                "source": effect.source,
            }
            for effect in firing.effects
            if effect.action != "post"  # each hypothesis names its own firing
        ],
        "withdrawn": any(
            effect.factor is not None and firing not in board.counted(effect.target)
            for effect in firing.effects
        ),
    }


def _trial(trial: Trial) -> _Entry:
    failed = {
        name: (c.text, _scalar(c.value), c.relation, _scalar(c.limit)) for name, c in trial.failed.items()
    }
    return {"at": trial.at.id, "failed": failed}


def _check(check: Check) -> _Entry:
    value, limit = _scalar(check.value), _scalar(check.limit)
    return {"text": check.text, "value": value, "relation": check.relation, "limit": limit}


def _scalar(value: FactValue) -> model.Scalar:
    if isinstance(value, float):
        return round(float(value), 3) if math.isfinite(value) else str(value)
    if isinstance(value, Hypothesis):
        return value.id
    if isinstance(value, tuple):
        return ", ".join(str(_scalar(item)) for item in value)
    return value
