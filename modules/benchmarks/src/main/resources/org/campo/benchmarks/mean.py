"""The sums of the method `mean` for Ec/I0, in NumPy on one core. Prints its seconds and the share of pixels served.

Usage: mean.py SECTORS POINTS NOISE_DBM THRESHOLD_DB, where the two files are tables of big-endian doubles.
"""

import sys
import time

import numpy as np

# Single precision, in chunks small enough for the cache. Each cell has its own geometry.
CHUNK = 64
DB = np.float32(np.log(10) / 10)


def served(sectors, points, noise_mw, threshold):
    (x, y, east_x, north_x, east_y, north_y, above, azimuth, tip, width, height, tilt, back, eirp, weight,
     near, near_ground, near_slant, far, far_ground, far_slant) = sectors
    ahead_x = east_x * np.sin(azimuth) + north_x * np.cos(azimuth)
    ahead_y = east_y * np.sin(azimuth) + north_y * np.cos(azimuth)
    right_x = east_x * np.cos(azimuth) - north_x * np.sin(azimuth)
    right_y = east_y * np.cos(azimuth) - north_y * np.sin(azimuth)
    sine, cosine = np.sin(tip), np.cos(tip)
    aside_weight, below_weight = 12 / width**2, 12 / height**2
    count = 0
    for start in range(0, len(points), CHUNK):
        dx = points[start:start + CHUNK, :1] - x
        dy = points[start:start + CHUNK, 1:] - y
        level = dx * ahead_x + dy * ahead_y
        right = dx * right_x + dy * right_y
        ahead = level * cosine + above * sine
        aside = np.arctan2(right, ahead)
        below = np.arctan2(above * cosine - level * sine, np.sqrt(ahead * ahead + right * right)) - tilt
        pattern = np.minimum(aside * aside * aside_weight + np.minimum(below * below * below_weight, 20), back)
        squared = level * level + right * right
        ground = np.log(np.maximum(squared, 1)) * (0.05 / DB)
        slant = np.log(np.maximum(squared + above * above, 1)) * (0.05 / DB)
        loss = np.maximum(
            near + near_ground * ground + near_slant * slant, far + far_ground * ground + far_slant * slant)
        powers = np.exp((eirp - loss - pattern) * DB)
        count += np.count_nonzero(powers.max(axis=1) > threshold * (powers @ weight + noise_mw))
    return count


def main(sectors_file, points_file, noise_dbm, threshold_db):
    sectors = np.fromfile(sectors_file, ">f8").reshape(-1, 21)
    points = np.fromfile(points_file, ">f8").reshape(-1, 2)
    sectors[:, :2] -= points[0]
    points = (points - points[0]).astype(np.float32)
    started = time.perf_counter()
    count = served(
        sectors.T.astype(np.float32, order="C"),
        points,
        10 ** (float(noise_dbm) / 10),
        10 ** (float(threshold_db) / 10))
    print(time.perf_counter() - started, count / len(points))


main(*sys.argv[1:])
