package org.campo.geo.internal.crs;

import org.locationtech.proj4j.proj.Projection;

/** A projection that stands in for one of Proj4J's. It works on an ellipsoid of radius 1, about its own origin. */
abstract class OwnProjection extends Projection {
    private static final long serialVersionUID = 1;

    /** {@code given} has the ellipsoid, the unit and the false origin. */
    OwnProjection(Definition definition, Projection given) {
        setEllipsoid(given.getEllipsoid());
        setFalseEasting(given.getFalseEasting());
        setFalseNorthing(given.getFalseNorthing());
        setFromMetres(given.getFromMetres());
        setPrimeMeridian(definition.parameters().getOrDefault("pm", "greenwich"));
    }

    @Override
    public boolean hasInverse() {
        return true;
    }
}
