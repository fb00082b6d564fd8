from io import BytesIO

import pandas as pd
from contest import Outcome, Spec, Split, timed

TYPES = {"userId": "int32", "movieId": "int32", "rating": "float32", "timestamp": "int64"}


class Peer:
    description = f"pandas {pd.__version__}"

    def __init__(self, split: Split) -> None:
        self.text = (split.folder / "ratings.csv").read_bytes()

    def read(self, _: Spec | None) -> Outcome:
        seconds, table = timed(lambda: pd.read_csv(BytesIO(self.text), engine="c", dtype=TYPES))
        return seconds, len(table)
