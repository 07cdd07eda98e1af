"""The sums of the method `mean` for Ec/I0, in NumPy on one core. Prints its seconds and the share of pixels served.

Usage: mean.py SECTORS POINTS NOISE_DBM THRESHOLD_DB, where the two files are tables of big-endian doubles.
"""

import sys
import time

import numpy as np

# Single precision, in chunks small enough for the cache.
CHUNK = 128
DB = np.float32(np.log(10) / 10)
AZIMUTH, TIP = 7, 8
PATTERN = slice(9, 15)


def share_geometry(sectors):
    """The mountings, fullest first, and layers of cells: the first of each mounting, then the second, and so on.

    As in Campo, the cells at one height of a mast share their angles and their loss, unless they are tipped.
    """
    groups = {}
    for sector in sectors:
        mounting = sector.copy()
        mounting[PATTERN] = 0
        if sector[TIP] == 0:
            mounting[AZIMUTH] = 0
        turn = (sector[AZIMUTH] - mounting[AZIMUTH] + np.pi) % (2 * np.pi) - np.pi
        width, height, tilt, back, eirp, weight = sector[PATTERN]
        groups.setdefault(tuple(np.delete(mounting, PATTERN)), []).append(
            (turn, 12 / width**2, 12 / height**2, tilt, back, eirp, weight))
    mountings = sorted(groups, key=lambda mounting: -len(groups[mounting]))
    layers = [[groups[mounting][n] for mounting in mountings if n < len(groups[mounting])]
              for n in range(len(groups[mountings[0]]))]
    return columns(mountings), [columns(layer) for layer in layers]


def columns(rows):
    return np.array(rows).T.astype(np.float32, order="C")


def served(mountings, layers, points, noise_mw, threshold):
    (x, y, east_x, north_x, east_y, north_y, above, azimuth, tip,
     near, near_ground, near_slant, far, far_ground, far_slant) = mountings
    ahead_x = east_x * np.sin(azimuth) + north_x * np.cos(azimuth)
    ahead_y = east_y * np.sin(azimuth) + north_y * np.cos(azimuth)
    right_x = east_x * np.cos(azimuth) - north_x * np.sin(azimuth)
    right_y = east_y * np.cos(azimuth) - north_y * np.sin(azimuth)
    sine, cosine = np.sin(tip), np.cos(tip)
    count = 0
    for start in range(0, len(points), CHUNK):
        dx = points[start:start + CHUNK, :1] - x
        dy = points[start:start + CHUNK, 1:] - y
        level = dx * ahead_x + dy * ahead_y
        right = dx * right_x + dy * right_y
        ahead = level * cosine + above * sine
        bearing = np.arctan2(right, ahead)
        depression = np.arctan2(above * cosine - level * sine, np.sqrt(ahead * ahead + right * right))
        squared = level * level + right * right
        ground = np.log(np.maximum(squared, 1)) * (0.05 / DB)
        slant = np.log(np.maximum(squared + above * above, 1)) * (0.05 / DB)
        loss = np.maximum(
            near + near_ground * ground + near_slant * slant, far + far_ground * ground + far_slant * slant)
        best, total = 0, noise_mw
        for turn, aside_weight, below_weight, tilt, back, eirp, weight in layers:
            aside = np.abs(np.abs(bearing[:, :len(turn)] - turn) - np.pi) - np.pi
            below = depression[:, :len(turn)] - tilt
            pattern = np.minimum(aside * aside * aside_weight + np.minimum(below * below * below_weight, 20), back)
            powers = np.exp((eirp - loss[:, :len(turn)] - pattern) * DB)
            best, total = np.maximum(best, powers.max(axis=1)), total + powers @ weight
        count += np.count_nonzero(best > threshold * total)
    return count


def main(sectors_file, points_file, noise_dbm, threshold_db):
    sectors = np.fromfile(sectors_file, ">f8").reshape(-1, 21)
    points = np.fromfile(points_file, ">f8").reshape(-1, 2)
    sectors[:, :2] -= points[0]
    points = (points - points[0]).astype(np.float32)
    mountings, layers = share_geometry(sectors)
    started = time.perf_counter()
    count = served(mountings, layers, points, 10 ** (float(noise_dbm) / 10), 10 ** (float(threshold_db) / 10))
    print(time.perf_counter() - started, count / len(points))


main(*sys.argv[1:])
