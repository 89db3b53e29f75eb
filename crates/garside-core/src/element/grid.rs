//! The product of two long normal forms that repeat themselves, as those of powers do.
//!
//! Each factor of y sweeps back through all of x, which fills a grid with left-weightings. What
//! leaves it at the left, followed by what is left of x, is the normal form of x·y. A block of the
//! grid depends only on the factors that enter it, so equal blocks are computed once, as in Gosper's
//! algorithm for cellular automata. Factors are packed bytes here, and all structures share the code.

use std::collections::HashMap;

use crate::budget::reserve;

/// What a computed block takes in the tables.
const BLOCK_BYTES: usize = 128;
/// The blocks between two looks at the budget.
const UNCHECKED_BLOCKS: usize = 1 << 12;

/// Left-weights two packed simple elements.
pub(super) type Weigh<'a> = &'a dyn Fn([&[u8]; 2]) -> [Vec<u8>; 2];

/// The number of a sequence of 2ʰ factors. Equal sequences have equal numbers.
pub(super) type Block = u32;

#[derive(Clone, Copy)]
enum Node {
    Factor(usize),
    Halves { height: u32, halves: [Block; 2] },
}

pub(super) struct Grid<'a> {
    weigh: Weigh<'a>,
    /// How many more blocks may be computed.
    allowance: usize,
    nodes: Vec<Node>,
    factors: Vec<Vec<u8>>,
    by_bytes: HashMap<Vec<u8>, Block>,
    by_halves: HashMap<[Block; 2], [Block; 2]>,
    crossed: HashMap<[Block; 2], [Block; 2]>,
}

/// The first factor that is numbered.
const IDENTITY: Block = 0;

impl<'a> Grid<'a> {
    pub(super) fn new(identity: &[u8], weigh: Weigh<'a>, allowance: usize) -> Self {
        let mut grid = Self {
            weigh,
            allowance,
            nodes: Vec::new(),
            factors: Vec::new(),
            by_bytes: HashMap::new(),
            by_halves: HashMap::new(),
            crossed: HashMap::new(),
        };
        grid.number(identity);
        grid
    }

    /// The block of one packed factor.
    pub(super) fn number(&mut self, bytes: &[u8]) -> Block {
        if let Some(&block) = self.by_bytes.get(bytes) {
            return block;
        }
        let block = self.nodes.len() as Block;
        self.nodes.push(Node::Factor(self.factors.len()));
        self.factors.push(bytes.to_vec());
        self.by_bytes.insert(bytes.to_vec(), block);
        block
    }

    /// The packed factor of such a block.
    pub(super) fn bytes(&self, block: Block) -> &[u8] {
        match self.nodes[block as usize] {
            Node::Factor(index) => &self.factors[index],
            Node::Halves { .. } => unreachable!("the block is one factor"),
        }
    }

    /// Factors other than 1 whose product is x·y, unless too few blocks repeat.
    pub(super) fn product(&mut self, x: Vec<Block>, y: Vec<Block>) -> Option<Vec<Block>> {
        let [x, y] = [self.tree(x)?, self.tree(y)?];
        let [head, rest] = self.cross(x, y)?;
        let mut factors = Vec::new();
        let mut stack = vec![rest, head];
        while let Some(block) = stack.pop() {
            match self.nodes[block as usize] {
                Node::Halves { halves: [first, second], .. } => stack.extend([second, first]),
                Node::Factor(_) if block == IDENTITY => {}
                Node::Factor(_) => factors.push(block),
            }
        }
        Some(factors)
    }

    fn height(&self, block: Block) -> u32 {
        match self.nodes[block as usize] {
            Node::Factor(_) => 0,
            Node::Halves { height, .. } => height,
        }
    }

    fn joined(&mut self, halves: [Block; 2]) -> Block {
        if let Some(&[block, _]) = self.by_halves.get(&halves) {
            return block;
        }
        let block = self.nodes.len() as Block;
        self.nodes.push(Node::Halves { height: self.height(halves[0]) + 1, halves });
        // The value is a pair so that both tables are one type, compiled once.
        self.by_halves.insert(halves, [block; 2]);
        block
    }

    /// The block of these factors and enough identities after them.
    fn tree(&mut self, mut blocks: Vec<Block>) -> Option<Block> {
        blocks.resize(blocks.len().next_power_of_two(), IDENTITY);
        while blocks.len() > 1 {
            for i in 0..blocks.len() / 2 {
                if i % UNCHECKED_BLOCKS == 0 {
                    self.check()?;
                }
                blocks[i] = self.joined([blocks[2 * i], blocks[2 * i + 1]]);
            }
            blocks.truncate(blocks.len() / 2);
        }
        Some(blocks[0])
    }

    /// Where the budget runs out, the sweeps take over. They need less memory, and report the time.
    fn check(&self) -> Option<()> {
        let packed = 2 * self.factors.len() * self.factors[self.factors.len() - 1].len();
        let bytes = BLOCK_BYTES * self.nodes.len().max(self.crossed.len()) + packed;
        reserve(bytes as u64).ok()
    }

    /// What `y` and `x` become, in this order, when `y` has swept through `x`.
    fn cross(&mut self, x: Block, y: Block) -> Option<[Block; 2]> {
        if let Some(&known) = self.crossed.get(&[x, y]) {
            return Some(known);
        }
        self.allowance = self.allowance.checked_sub(1)?;
        if self.allowance.is_multiple_of(UNCHECKED_BLOCKS) {
            self.check()?;
        }
        let result = match (self.nodes[x as usize], self.nodes[y as usize]) {
            (Node::Halves { height, halves: [first, second] }, _) if height >= self.height(y) => {
                let [y, second] = self.cross(second, y)?;
                let [y, first] = self.cross(first, y)?;
                [y, self.joined([first, second])]
            }
            (_, Node::Halves { halves: [first, second], .. }) => {
                let [first, x] = self.cross(x, first)?;
                let [second, x] = self.cross(x, second)?;
                [self.joined([first, second]), x]
            }
            _ => {
                let [a, b] = (self.weigh)([self.bytes(x), self.bytes(y)]);
                [self.number(&a), self.number(&b)]
            }
        };
        self.crossed.insert([x, y], result);
        Some(result)
    }
}
