package drawing

import "math"

// Pulley is a cast-iron pulley to sketch. Its lengths are in any one unit.
type Pulley struct {
	Title                         string
	Diameter, Face, Rim           float64
	Hub, HubLength, Shaft         float64
	ArmAtHub, ArmAtRim, ArmAcross float64
	Arms                          int // none is a solid web

	DiameterLabel, FaceLabel     string
	RimLabel, ArmLabel, HubLabel [2]string
}

// SVG draws the pulley face on and in section, with its figures in a column beside.
func (p Pulley) SVG() string {
	scale := min(128/p.Diameter, 60/p.Face)
	outer, hub, face := scale*p.Diameter/2, min(scale*p.Hub/2, scale*p.Diameter/2), scale*p.Face
	inner := outer - max(scale*p.Rim, 1.5)
	const front, side = 156 + 94i, 42 + 94i

	s := start("sketch", 380, 190, p.Title)
	s.text("name", "start", 2+14i, 0, p.Title)
	s.circle("iron", front, outer)
	s.circle([...]string{"pulley", "void"}[min(p.Arms, 1)], front, inner)
	for i := range p.Arms {
		angle := 2 * math.Pi * float64(i) / float64(p.Arms)
		edge := func(radius, width float64) point { return at(at(front, radius, angle), scale*width/2, angle+math.Pi/2) }
		s.line("iron", edge(hub/2, p.ArmAtHub), edge(inner, p.ArmAtRim), edge(inner, -p.ArmAtRim), edge(hub/2, -p.ArmAtHub))
	}
	s.circle("iron", front, hub)
	s.circle("void", front, scale*p.Shaft/2)

	s.box("iron", side, max(scale*p.ArmAcross, 2), 2*inner)
	for _, y := range [...]float64{-1, 1} {
		s.box("iron", side+complex(0, y*(outer+inner)/2), face, outer-inner)
	}
	s.box("iron", side, scale*p.HubLength, 2*hub)
	s.box("void", side, scale*p.HubLength, scale*p.Shaft)

	for _, d := range [...]struct {
		center point
		half   float64
		words  string
	}{{front, outer, p.DiameterLabel}, {side, face / 2, p.FaceLabel}} {
		half := complex(d.half, 0)
		s.line("thin", d.center-half+64i, d.center-half+77i)
		s.line("thin", d.center+half+64i, d.center+half+77i)
		s.dimension(d.center-half+73i, d.center+half+73i, d.words)
	}
	tips := [...]point{at(front, outer, -0.8), at(front, (hub+inner)/2, 0), at(front, 0.8*hub, 0.7)}
	for i, words := range [...][2]string{p.RimLabel, p.ArmLabel, p.HubLabel} {
		note := complex(238, 44+46*float64(i))
		if words[0] != "" {
			s.line("thin", tips[i], note-4-4i)
			s.text("label", "start", note, 0, words[0])
			s.text("label", "start", note+15i, 0, words[1])
		}
	}
	return s.end()
}
