//! `sayhash annotate`.

use crate::arguments::TextArgs;
use crate::console::{Console, Outcome};
use crate::digests::scan;
use crate::lines::each_piece;
use crate::namings::Namings;
use crate::text::encode;

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let mut namings = Namings::new(namer, &text.options);
        for path in &text.files {
            each_piece(path, console, |block, console| {
                let (encoding, mut copied) = (block.text.encoding, 0);
                if block.is_first {
                    console.out.extend(&block.text.mark);
                }
                for (end, hex) in scan(block.bytes) {
                    let Some(name) = namings.name(hex, console)? else { continue };
                    for part in [&block.bytes[copied..end], b" (", name, b")"] {
                        encode(encoding, part, &mut console.out);
                    }
                    copied = end;
                    console.spill()?;
                }
                encode(encoding, &block.bytes[copied..], &mut console.out);
                Ok(())
            })?;
        }
        namings.finish(console)
    })
}
