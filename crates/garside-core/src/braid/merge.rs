//! The meet of two simple braids by Thurston's merge sort, in O(n log n) scalar steps.

/// A strand, with its end positions in the two braids whose meet is sought.
#[derive(Clone, Copy, Default)]
struct Strand {
    ends: [u16; 2],
}

impl Strand {
    fn crosses(&self, right: &Self) -> bool {
        (self.ends[0] > right.ends[0]) & (self.ends[1] > right.ends[1])
    }
}

/// Makes the [exchanges](super::exchange). Returns whether there were any.
pub(super) fn merge_sort(rising: &mut [u16], falling: &mut [u16]) -> bool {
    let last = rising.len() as u16 - 1;
    let keys = rising.iter().zip(&*falling);
    let mut strands: Vec<Strand> =
        keys.map(|(up, &down)| Strand { ends: [last - up, down] }).collect();
    let mut scratch = Vec::new();
    // Near Δ, both braids fall into many blocks that cross all others. These are sorted apart.
    let (n, mut start, mut least) = (strands.len(), 0, u16::MAX);
    for end in 1..n {
        least = least.min(strands[end - 1].ends[0]).min(strands[end - 1].ends[1]);
        if usize::from(least) == n - end {
            sort(&mut strands[start..end], &mut scratch);
            strands[start..end].reverse();
            start = end;
        }
    }
    sort(&mut strands[start..], &mut scratch);
    if start > 0 {
        strands[start..].reverse();
        strands.reverse();
    }
    for ((up, down), strand) in rising.iter_mut().zip(falling).zip(&strands) {
        *up = last - strand.ends[0];
        *down = strand.ends[1];
    }
    start > 0 || !scratch.is_empty()
}

/// `left` is scratch space. It stays empty exactly if nothing moves.
#[inline]
fn sort(strands: &mut [Strand], left: &mut Vec<(Strand, Strand)>) {
    let n = strands.len();
    if n <= 8 {
        for next in 1..n {
            let (strand, mut at) = (strands[next], next);
            while at > 0 && strands[at - 1].crosses(&strand) {
                strands[at] = strands[at - 1];
                at -= 1;
            }
            strands[at] = strand;
            if at < next && left.is_empty() {
                left.push(Default::default());
            }
        }
        return;
    }
    let middle = n / 2;
    sort(&mut strands[..middle], left);
    sort(&mut strands[middle..], left);
    // A strand on the right passes one on the left if, in both braids, it and all before it
    // cross that one and all after it. `left` stacks those that the first on the right passes,
    // each with the least ends from it on.
    let mut most = strands[middle];
    if !strands[middle - 1].crosses(&most) {
        return;
    }
    left.clear();
    let mut least = strands[middle - 1];
    for strand in strands[..middle].iter().rev().take_while(|strand| strand.crosses(&most)) {
        least.ends = [0, 1].map(|i| least.ends[i].min(strand.ends[i]));
        left.push((*strand, least));
    }
    let (mut waiting, mut right) = (left.len(), middle);
    while waiting > 0 {
        let (strand, least) = left[waiting - 1];
        if right < n && least.crosses(&most) {
            strands[right - waiting] = strands[right];
            right += 1;
            if let Some(next) = strands.get(right) {
                most.ends = [0, 1].map(|i| most.ends[i].max(next.ends[i]));
            }
        } else {
            strands[right - waiting] = strand;
            waiting -= 1;
        }
    }
}
