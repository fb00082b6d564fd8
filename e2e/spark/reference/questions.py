"""What real Spark makes of the same inputs. The settings all come from the tests."""

from typing import Any, TypedDict

from pyspark import RDD
from pyspark.ml.evaluation import RankingEvaluator, RegressionEvaluator
from pyspark.ml.feature import StringIndexer
from pyspark.ml.recommendation import ALS
from pyspark.ml.tuning import CrossValidator, ParamGridBuilder, TrainValidationSplit
from pyspark.mllib import recommendation as mllib
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

Json = Any
Rating = tuple[int, int, float]


class File(TypedDict):
    path: str
    separator: str
    header: str | None


def read_rows(spark: SparkSession, file: File, partitions: int = 2) -> RDD[Rating]:
    lines = spark.sparkContext.textFile(file["path"], partitions)
    fields = lines.filter(lambda line: line != file["header"]).map(lambda line: line.split(file["separator"]))
    return fields.map(lambda parts: (int(parts[0]), int(parts[1]), float(parts[2])))


def read_frame(spark: SparkSession, file: File) -> DataFrame:
    schema = "userId INT, movieId INT, rating DOUBLE, timestamp LONG"
    return spark.read.csv(file["path"], schema, sep=file["separator"], header=file["header"] is not None)


def mark(user: Any, item: Any) -> Any:
    """A number for a pair, of plain values or of columns. Sums of these tell sets of rows apart."""
    return (user * 100_003 + item) * (user + 31 * item) % 1_000_000_007


def rdd_digest(rows: RDD[Rating]) -> Json:
    return rows.glom().map(lambda part: [len(part), sum(mark(row[0], row[1]) for row in part)]).collect()


def frame_digest(frame: DataFrame) -> Json:
    marks = mark(F.col("userId").cast("long"), F.col("movieId").cast("long"))
    parts = frame.groupBy(F.spark_partition_id().alias("partition")).agg(F.count("*"), F.sum(marks))
    return [row[1:] for row in sorted(parts.collect())]


def rdd_split(spark: SparkSession, file: File, partitions: int, weights: list[float], seed: int) -> Json:
    return [rdd_digest(part) for part in read_rows(spark, file, partitions).randomSplit(weights, seed)]


def rdd_sample(spark: SparkSession, file: File, replace: bool, fraction: float, seed: int) -> Json:
    return rdd_digest(read_rows(spark, file).sample(replace, fraction, seed))


def slices(spark: SparkSession, size: int, partitions: int) -> Json:
    return spark.sparkContext.parallelize(list(range(size)), partitions).glom().map(len).collect()


def frame_split(spark: SparkSession, file: File, weights: list[float], seed: int) -> Json:
    parts = read_frame(spark, file).randomSplit([float(weight) for weight in weights], seed)
    return [frame_digest(part) for part in parts]


def frame_sample(spark: SparkSession, file: File, fraction: float, seed: int) -> Json:
    return frame_digest(read_frame(spark, file).sample(fraction, seed))


def made_frame_split(spark: SparkSession, file: File, rows: list[Rating] | None, seed: int) -> Json:
    source = read_rows(spark, file) if rows is None else rows
    frame = spark.createDataFrame(source, ["userId", "movieId", "rating"])
    return [frame_digest(part) for part in frame.randomSplit([0.8, 0.2], seed)]


def training_and_test(spark: SparkSession, file: File, seed: int) -> list[DataFrame]:
    return read_frame(spark, file).randomSplit([0.8, 0.2], seed)


def als(spark: SparkSession, file: File, params: Json, metrics: list[Any], top: int) -> Json:
    training, test = training_and_test(spark, file, params["seed"])
    model = ALS(**params).fit(training)
    predictions = model.transform(test).cache()
    scores = [RegressionEvaluator(labelCol="rating", metricName=name) for name in metrics]
    lists = [model.recommendForAllUsers(top), model.recommendForAllItems(top)] if top else []
    return {
        "scored": predictions.count(),
        "metrics": [score.evaluate(predictions) for score in scores],
        "factors": [sorted(side.collect()) for side in (model.userFactors, model.itemFactors)],
        "lists": [sorted(side.collect()) for side in lists],
    }


def rdd_als(spark: SparkSession, file: File, implicit: bool, params: Json, user: int) -> Json:
    training, _ = read_rows(spark, file).randomSplit([0.75, 0.25], params["seed"])
    train = mllib.ALS.trainImplicit if implicit else mllib.ALS.train
    model = train(training, **params)
    return {
        "factors": [[item, list(vector)] for item, vector in sorted(model.productFeatures().collect())],
        "best": model.recommendProducts(user, 10),
    }


def tuning(spark: SparkSession, file: File, params: Json, grid: Json, folds: int, seed: int) -> Json:
    training, _ = training_and_test(spark, file, seed)
    estimator = ALS(**params)
    builder = ParamGridBuilder()
    for name, values in grid.items():
        builder.addGrid(estimator.getParam(name), values)
    shared: Json = {
        "estimator": estimator,
        "estimatorParamMaps": builder.build(),
        "evaluator": RegressionEvaluator(labelCol="rating"),
        "seed": seed,
    }
    if folds == 1:
        single = TrainValidationSplit(**shared).fit(training)
        return {"means": single.validationMetrics, "rank": single.bestModel.rank}
    crossed = CrossValidator(numFolds=folds, **shared).fit(training)
    return {"means": crossed.avgMetrics, "spreads": crossed.stdMetrics, "rank": crossed.bestModel.rank}


def folds(spark: SparkSession, file: File, count: int, seed: int) -> Json:
    training, _ = training_and_test(spark, file, seed)
    # Spark has no public way to see its folds.
    pairs = CrossValidator(numFolds=count, seed=seed)._kFold(training.cache())
    digests = [frame_digest(test) for _, test in pairs]
    training.unpersist()
    return digests


def ranking(spark: SparkSession, rows: Json, settings: list[Json]) -> Json:
    lists = [[[float(item) for item in items] for items in row] for row in rows]
    frame = spark.createDataFrame(lists, "prediction ARRAY<DOUBLE>, label ARRAY<DOUBLE>").cache()
    return [RankingEvaluator(**setting).evaluate(frame) for setting in settings]


def string_index(spark: SparkSession, file: File, params: Json, seed: int) -> Json:
    training, test = training_and_test(spark, file, seed)
    model = StringIndexer(**params).fit(training)
    totals = model.transform(test).agg(F.count("*"), F.sum(params["outputCol"])).first()
    return {"labels": model.labels, "totals": totals}


def expressions(spark: SparkSession, rows: Json, schema: str, texts: list[str]) -> Json:
    return spark.createDataFrame(rows, schema).selectExpr(*texts).collect()


def joins(spark: SparkSession, left: Json, right: Json, kinds: list[str]) -> Json:
    a = spark.createDataFrame(left, "a INT, key INT").cache()
    b = spark.createDataFrame(right, "key INT, b INT").cache()
    return [[row.asDict() for row in a.join(b, "key", kind).collect()] for kind in kinds]
