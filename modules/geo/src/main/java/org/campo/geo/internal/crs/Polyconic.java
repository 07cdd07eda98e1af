package org.campo.geo.internal.crs;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/** The American polyconic projection (EPSG method 9818), which Proj4J misplaces by kilometres. */
final class Polyconic extends OwnProjection {
    private static final long serialVersionUID = 1;
    private static final double STEP = 1e-7;

    private final double[] series;
    private final double originPhi;

    Polyconic(Definition definition, Projection given) {
        super(definition, given);
        series = ProjectionMath.enfn(es);
        originPhi = given.getProjectionLatitude();
        setProjectionLongitude(given.getProjectionLongitude());
        initialize();
    }

    private double arc(double phi) {
        return ProjectionMath.mlfn(phi, sin(phi), cos(phi), series);
    }

    @Override
    protected ProjCoordinate project(double lambda, double phi, ProjCoordinate out) {
        double turn = lambda * sin(phi);
        double radius = cos(phi) / sin(phi) / Math.sqrt(1 - es * sin(phi) * sin(phi));
        boolean onEquator = Math.abs(phi) < 1e-12;
        out.x = onEquator ? lambda : radius * sin(turn);
        out.y = arc(phi) - arc(originPhi) + (onEquator ? 0 : 2 * radius * sin(turn / 2) * sin(turn / 2));
        return out;
    }

    /** By Newton's method. */
    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
        double lambda = x;
        double phi = y + originPhi;
        for (int round = 0; round < 30; round++) {
            ProjCoordinate here = project(lambda, phi, new ProjCoordinate());
            if (Math.hypot(x - here.x, y - here.y) < 1e-13) {
                out.x = lambda;
                out.y = phi;
                return out;
            }
            ProjCoordinate east = project(lambda + STEP, phi, new ProjCoordinate());
            ProjCoordinate north = project(lambda, phi + STEP, new ProjCoordinate());
            LocalScale back =
                    LocalScale.inverting(east.x - here.x, north.x - here.x, east.y - here.y, north.y - here.y);
            lambda += STEP * back.eastM(x - here.x, y - here.y);
            phi += STEP * back.northM(x - here.x, y - here.y);
        }
        throw new ProjectionException("the point is not on the map");
    }
}
