from importlib.metadata import version

from cmfrec import CMF
from contest import CORES, Outcome, Spec, Split, rmse, timed
from threadpoolctl import threadpool_limits


class Peer:
    description = f"cmfrec {version('cmfrec')}"

    def __init__(self, split: Split) -> None:
        self.split = split
        self.fit({"rank": 10, "iterations": 2, "regParam": 0.1, "solver": "cholesky"})

    def fit(self, spec: Spec) -> Outcome:
        """Spark's model: no centring, no biases, and a penalty that grows with the number of ratings."""
        model = CMF(
            k=spec["rank"],
            niter=spec["iterations"],
            lambda_=spec["regParam"],
            scale_lam=True,
            center=False,
            user_bias=False,
            item_bias=False,
            use_cg=spec["solver"] == "cg",
            finalize_chol=False,
            precompute_for_predictions=False,
            use_float=True,
            nthreads=CORES,
        )
        # It calls BLAS from threads of its own, so more threads inside BLAS would only fight them.
        with threadpool_limits(1, "blas"):
            seconds, _ = timed(lambda: model.fit(self.split.matrix))
        test = self.split.known_test
        return seconds, rmse(model.predict(test.user.to_numpy(), test.item.to_numpy()), test.rating)
