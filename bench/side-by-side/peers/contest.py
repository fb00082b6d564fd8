"""The data, the clock and the measures that all peers share."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from scipy.sparse import coo_matrix

CORES = 2

Spec = dict[str, Any]
Outcome = tuple[float, float]
"""Seconds, and the RMSE, NDCG@10 or count that goes beside them."""

T = TypeVar("T")


def timed(job: Callable[[], T]) -> tuple[float, T]:
    start = time.perf_counter()
    result = job()
    return time.perf_counter() - start, result


def rmse(predictions: np.ndarray, ratings: pd.Series) -> float:
    return float(np.sqrt(np.mean((predictions - ratings.to_numpy()) ** 2)))


class Split:
    """Ratings with `user` and `item` columns that number the training ids from 0, and are -1 for new ids."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.training = pd.read_csv(folder / "training.csv")
        self.test = pd.read_csv(folder / "test.csv")
        for position, column in [("user", "userId"), ("item", "movieId")]:
            ids = pd.Index(np.unique(self.training[column]))
            for part in (self.training, self.test):
                part[position] = ids.get_indexer(part[column]).astype(np.int32)
        self.known_test = self.test[(self.test.user >= 0) & (self.test.item >= 0)]
        cells = (self.training.user, self.training.item)
        self.matrix = coo_matrix((self.training.rating.to_numpy(np.float32), cells))

    def ndcg(self, lists: np.ndarray) -> float:
        """Row u holds user u's best items. Every test item of theirs is relevant."""
        gains = 1 / np.log2(np.arange(lists.shape[1]) + 2)
        scores = [
            gains[np.isin(lists[user], items)].sum() / gains[: len(items)].sum()
            for user, items in self.test[self.test.user >= 0].groupby("user")["item"]
        ]
        return float(np.mean(scores))
