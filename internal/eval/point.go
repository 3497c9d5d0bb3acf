package eval

import (
	"math"
	"strings"

	"cydiff/internal/graph"
)

var crsNames = map[int]string{
	graph.Cartesian: "cartesian", graph.Cartesian3D: "cartesian-3d", graph.WGS84: "wgs-84", graph.WGS843D: "wgs-84-3d",
}

func isGeographic(p graph.Point) bool { return p.SRID == graph.WGS84 || p.SRID == graph.WGS843D }

func point(_ *interp, a args) val {
	fields := graph.Map{}
	for key, v := range mustHaveProperties(a.name, a.vals[0].v) {
		if v == nil {
			return val{}
		}
		fields[strings.ToLower(key)] = v
	}
	x, y, z := fields["x"], fields["y"], fields["z"]
	flat, solid := graph.Cartesian, graph.Cartesian3D
	if x == nil || y == nil {
		x, y, flat, solid = fields["longitude"], fields["latitude"], graph.WGS84, graph.WGS843D
		if z == nil {
			z = fields["height"]
		}
	}
	if x == nil || y == nil {
		panic(fault(ErrRuntime, "a point needs x and y, or longitude and latitude"))
	}
	p := graph.Point{SRID: flat, X: number(a.name, x), Y: number(a.name, y)}
	if z != nil {
		p.SRID, p.Z = solid, number(a.name, z)
	}
	p.SRID = namedSystem(fields, p.SRID)
	if crsNames[p.SRID] == "" || p.HasZ() != (z != nil) || flat == graph.WGS84 && !isGeographic(p) {
		panic(fault(ErrRuntime, "the coordinates of a point do not fit its crs or srid"))
	}
	if sum := p.X*0 + p.Y*0 + p.Z*0; math.IsNaN(sum) || isGeographic(p) && math.Abs(p.Y) > 90 {
		panic(fault(ErrRuntime, "the coordinates of a point are out of range"))
	}
	if isGeographic(p) && math.Abs(p.X) > 180 || isNegativeZero(x) || isNegativeZero(y) || isNegativeZero(z) {
		panic(fault(ErrUnsupported, "a point with a longitude beyond 180 degrees, or a coordinate of -0.0"))
	}
	return fixed(p)
}

// namedSystem returns the SRID that the fields name, or 0 if it is unknown.
func namedSystem(fields graph.Map, otherwise int) int {
	if srid := fields["srid"]; srid != nil {
		return int(expect[graph.Int]("srid", srid))
	} else if fields["crs"] == nil {
		return otherwise
	}
	for srid, name := range crsNames {
		if strings.EqualFold(name, string(expect[graph.String]("crs", fields["crs"]))) {
			return srid
		}
	}
	return 0
}

func pointField(p graph.Point, key string) graph.Value {
	switch key := strings.ToLower(key); {
	case key == "x" || key == "longitude" && isGeographic(p):
		return graph.Float(p.X)
	case key == "y" || key == "latitude" && isGeographic(p):
		return graph.Float(p.Y)
	case p.HasZ() && (key == "z" || key == "height" && isGeographic(p)):
		return graph.Float(p.Z)
	case key == "srid":
		return graph.Int(p.SRID)
	case key == "crs":
		return graph.String(crsNames[p.SRID])
	}
	panic(fault(ErrRuntime, "a %s point has no field %s", crsNames[p.SRID], graph.Name(key)))
}

// cartesian reads arguments that are points of one system. It fails where the answer is null.
func (a args) cartesian() (points []graph.Point, ok bool) {
	for _, x := range a.vals {
		p, ok := x.v.(graph.Point)
		if points = append(points, p); !ok || p.SRID != points[0].SRID {
			return nil, false
		}
	}
	if isGeographic(points[0]) {
		panic(fault(ErrUnsupported, "%s on the globe", a.name))
	}
	return points, true
}

func (in *interp) distance(a args) val {
	p, ok := a.cartesian()
	if !ok {
		return val{}
	}
	dx, dy, dz := p[0].X-p[1].X, p[0].Y-p[1].Y, p[0].Z-p[1].Z
	return in.roughFloat(math.Sqrt(dx*dx + dy*dy + dz*dz))
}

func withinBBox(_ *interp, a args) val {
	p, ok := a.cartesian()
	if !ok {
		return val{}
	}
	below := func(a, b graph.Point) bool { return a.X <= b.X && a.Y <= b.Y && a.Z <= b.Z }
	return fixed(graph.Bool(below(p[1], p[0]) && below(p[0], p[2])))
}
