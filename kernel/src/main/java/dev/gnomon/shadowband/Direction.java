package dev.gnomon.shadowband;

/** A vector in the frame of the horizon. */
record Direction(double east, double north, double up) {
    static final Direction UP = new Direction(0, 0, 1);

    static Direction of(double zenithDeg, double azimuthDeg) {
        double zenith = Math.toRadians(zenithDeg);
        double azimuth = Math.toRadians(azimuthDeg);
        double level = Math.sin(zenith);
        return new Direction(level * Math.sin(azimuth), level * Math.cos(azimuth), Math.cos(zenith));
    }

    double dot(Direction other) {
        return east * other.east + north * other.north + up * other.up;
    }

    Direction cross(Direction other) {
        return new Direction(
                north * other.up - up * other.north,
                up * other.east - east * other.up,
                east * other.north - north * other.east);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the angle to another unit vector, in radians. */
    double angleTo(Direction other) {
        return Math.atan2(cross(other).length(), dot(other));
    }

    /** Returns the unit vector above the point that lies a share of the way along the chord to another. */
    Direction toward(Direction other, double share) {
        Direction point = new Direction(
                east + share * (other.east - east),
                north + share * (other.north - north),
                up + share * (other.up - up));
        double length = point.length();
        return new Direction(point.east / length, point.north / length, point.up / length);
    }
}
