//! `sayhash annotate`.

use crate::names::output::append;
use sayhash::Short;
use sayhash_codegen::internal::Encoding;

use crate::arguments::TextArgs;
use crate::names::advice::Advice;
use crate::options::gives_prefix;
use crate::scan::Scanner;
use crate::streams::blocks::each_piece;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::text::encode;

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        // The words that a short id fills are the first of its digest's.
        let is_keeping = gives_prefix(namer.scheme()) && text.options.short.is_none();
        let namer = if is_keeping { namer.short(Short::Keep) } else { namer };
        let (mut advice, mut scanner) = (Advice::new(&namer, &text.options), Scanner::default());
        let mut name = Vec::new();
        for path in &text.files {
            each_piece(path, console, |block, is_whole, console| {
                // A terminal shows text, and not the bytes of a file.
                let encoding =
                    if console.is_terminal { Encoding::Utf8 } else { block.text.encoding };
                if block.is_first && encoding == block.text.encoding {
                    console.out.extend(&block.text.mark);
                }
                let mut copied = 0;
                let done = scanner.scan::<Stop>(block.bytes, is_whole, |found| {
                    if found.is_doubtful {
                        return Ok(());
                    }
                    advice.consider(found.digest, || found.is_uuid, console)?;
                    name.clear();
                    let long = match append(&namer, found.digest, &mut name) {
                        Ok(long) => long,
                        Err(error) => {
                            advice.pass_over(error);
                            return Ok(());
                        }
                    };
                    for part in [&block.bytes[copied..found.end], b" (", &name] {
                        encode(encoding, part, &mut console.out);
                    }
                    long.map_or(Ok(()), |long| console.write(encoding, long))?;
                    encode(encoding, b")", &mut console.out);
                    copied = found.end;
                    console.spill()
                })?;
                encode(encoding, &block.bytes[copied..done], &mut console.out);
                Ok(done)
            })?;
        }
        advice.finish(console)
    })
}
