package spelling

import (
	"regexp"
	"strings"

	"beltcalc/catalogs"
	"beltcalc/design"
)

// choice is a value and the words that name it, as Words gives them.
type choice[T any] struct {
	value   T
	pattern *regexp.Regexp
}

// anywhere matches one of the words among others, and alone the whole cell.
func anywhere[T any](value T, words string) choice[T] {
	return choice[T]{value, regexp.MustCompile(`\b(?:` + words + `)\b`)}
}

func alone[T any](value T, words string) choice[T] {
	return choice[T]{value, regexp.MustCompile(`^(?:` + words + `)(?: (?:belts?|drives?|driven|load|loads|duty|method|shafts?))*$`)}
}

func choose[T any](choices []choice[T], text string) (value T, ok bool) {
	words := strings.Join(Words(text[:min(len(text), 200)]), " ")
	for _, c := range choices {
		if c.pattern.MatchString(words) {
			return c.value, true
		}
	}
	return value, false
}

var types = []choice[design.Type]{
	anywhere(design.Direct, `direct|direkt\w*|directo|direto|diretto|dd|d d|coupled|coupling|ecm?`),
	anywhere(design.Chain, `chains?|kette\w*|cadena|chaine|corrente|catena`),
	anywhere(design.Timing, `timing|synchronous|sync|toothed|zahnriemen|htd|dentada|crantee|dentata`),
	anywhere(design.Ribbed, `ribbed|poly ?v|micro ?v|multi ?rib|serpentine|(?:keil)?rippen\w+`),
	anywhere(design.Gear, `gears?|gearbox|geared|gearmotor|getriebe\w*|reductor`),
	anywhere(design.Rope, `ropes?|seil`),
	anywhere(design.Round, `round|rundriemen|redonda|ronde|tonda`),
	anywhere(design.Flat, `flat|flatbelt|flachriemen|plana|plate|piatta`),
	anywhere(design.V, `v|vee|vbelts?|wedge|classical|cogged|keilriemen|trapezoidale?|trapecial`),
	alone(design.Pulley, `(?:cast iron )?pulley`),
	alone(design.Type(0), `belts?|beltdrive|riemen|correa|courroie|correia|cinghia`),
}

// ReadType reads a type of drive. A bare "belt" is read, and names none.
func ReadType(text string) (design.Type, bool) { return choose(types, text) }

var methods = []choice[design.Method]{
	alone(design.Catalog, `catalog|catalogue`), alone(design.Textbook, `text ?book|shigley`), alone(design.Tension, `tension`),
}

// ReadMethod reads a method.
func ReadMethod(text string) (design.Method, bool) { return choose(methods, text) }

var arrangements = []choice[design.Arrangement]{
	alone(design.Open, `open|offen|abierta|ouverte|aberta|aperta`),
	alone(design.Crossed, `cross|crossed|opposite|gekreuzt|cruzada|croisee|incrociata`),
	alone(design.QuarterTurn, `quarter ?turn|quarter twist|1 4 turn|quarter`),
}

// ReadArrangement reads an arrangement.
func ReadArrangement(text string) (design.Arrangement, bool) { return choose(arrangements, text) }

var shafts = []choice[bool]{alone(false, `h|horiz|horizontale?|waagerecht|orizzontale`), alone(true, `v|vert|verticale?|vertikal|senkrecht`)}

// ReadVertical reads the position of the shafts.
func ReadVertical(text string) (vertical, ok bool) { return choose(shafts, text) }

var loads = []choice[catalogs.LoadClass]{
	alone(catalogs.Uniform, `(?:class )?1|normal|uniform|smooth`),
	alone(catalogs.LightShock, `(?:class )?2|steady|light shocks?`),
	alone(catalogs.MediumShock, `(?:class )?3|intermittent|(?:medium|moderate) shocks?`),
	alone(catalogs.HeavyShock, `(?:class )?4|shocks?|(?:heavy|severe) shocks?`),
}

// ReadLoad reads a class of load.
func ReadLoad(text string) (catalogs.LoadClass, bool) { return choose(loads, text) }

var drivers = []choice[design.Driver]{
	anywhere(design.Clutch, `clutch\w*`),
	anywhere(design.LineShaft, `line ?shaft\w*`),
	anywhere(design.LargeEngine, `(?:[4-9]|1\d|four|five|six|eight|multi) ?cyl\w*|v ?(?:6|8|12)`),
	anywhere(design.SmallEngine, `(?:[1-3]|one|two|three|single|twin) ?cyl\w*`),
	anywhere(design.Engine, `engines?|diesel|petrol|gasoline`),
	anywhere(design.HighTorqueMotor, `high (?:starting )?(?:torque|slip)|(?:single|1) ?(?:phase|ph)|series wound|heavy(?: start)?`),
	anywhere(design.Motor, `motors?|electric|normal|induction|squirrel|vfd|vsd|soft ?start\w*|star delta|dol|turbine|(?:three|3) ?(?:phase|ph)|ac|dc`),
}

// ReadDriver reads a kind of driver.
func ReadDriver(text string) (design.Driver, bool) {
	driver, ok := choose(drivers, text)
	if driver == design.LargeEngine && fewerThan.MatchString(text) {
		driver = design.SmallEngine
	}
	return driver, ok
}

var fewerThan = regexp.MustCompile(`(?i)(?:under|<|(?:less|fewer) than) ?(?:4|four)`)
