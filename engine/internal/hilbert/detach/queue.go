package detach

// queue gives out the lightest item first, and of those the oldest.
type queue[T any] struct {
	byWeight [][]T
	lightest int // no item weighs less
	count    int
}

func (q *queue[T]) push(item T, weight int) {
	for len(q.byWeight) <= weight {
		q.byWeight = append(q.byWeight, nil)
	}
	q.byWeight[weight] = append(q.byWeight[weight], item)
	q.lightest = min(q.lightest, weight)
	q.count++
}

func (q *queue[T]) pop() (item T, ok bool) {
	if q.count == 0 {
		return item, false
	}
	for len(q.byWeight[q.lightest]) == 0 {
		q.lightest++
	}
	items := &q.byWeight[q.lightest]
	item = (*items)[0]
	*items = (*items)[1:]
	q.count--
	return item, true
}

// weightOf is the weight of the item that has so many before it, which there must be.
func (q *queue[T]) weightOf(rank int) int {
	for weight := q.lightest; ; weight++ {
		rank -= len(q.byWeight[weight])
		if rank < 0 {
			return weight
		}
	}
}
