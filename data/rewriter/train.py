"""Writes adapter.safetensors: a low-rank adapter (LoRA) that teaches the base model to reword. Usage: train.py."""

# The type checker runs without PyTorch, which is gigabytes to install.
# mypy: disable-error-code=import-not-found

import random
import re
from dataclasses import dataclass, field
from pathlib import Path

import torch
from peft import LoraConfig, get_peft_model, get_peft_model_state_dict
from safetensors.torch import save
from transformers import AutoModelForCausalLM, AutoTokenizer, PreTrainedTokenizerBase

FOLDER = Path(__file__).parent
BASE_MODEL = "HuggingFaceTB/SmolLM2-360M-Instruct"
# src/paraphrase/rewriter/mod.rs must have the same two texts.
BEFORE_PHRASE = "Text: "
AFTER_PHRASE = "\nIn other words:"
RANK = 2
# The adapter's product is multiplied by this while it is trained, and saved with that included.
SCALE = 4
LEARNING_RATE = 1.5e-3
BATCH_SIZE = 8
IGNORED = -100


@dataclass
class Row:
    """A prompt and then each of its targets. A target sees only the prompt and itself."""

    tokens: list[int] = field(default_factory=list)
    labels: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    # The prompt is part 0.
    parts: list[int] = field(default_factory=list)


def make_row(tokenizer: PreTrainedTokenizerBase, source: str, targets: list[str]) -> Row:
    *prompt, last = tokenizer.encode(BEFORE_PHRASE + source + AFTER_PHRASE)
    row = Row(list(prompt), [IGNORED] * len(prompt), list(range(len(prompt))), [0] * len(prompt))
    for part, target in enumerate(targets, start=1):
        labels = tokenizer.encode(f" {target}\n")
        row.tokens += [last, *labels[:-1]]
        row.labels += labels
        row.positions += range(len(prompt), len(prompt) + len(labels))
        row.parts += [part] * len(labels)
    return row


def read_rows(tokenizer: PreTrainedTokenizerBase) -> list[Row]:
    rows = []
    for line in (FOLDER / "examples.txt").read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        typed, *wordings = line.split(" | ")
        rows.append(make_row(tokenizer, typed, wordings))
        source, *others = random.sample(wordings, len(wordings))
        if random.random() < 0.5:
            source = re.sub(r"[.?]$", "", source.lower())
        rows.append(make_row(tokenizer, source, others))
    return rows


def pad(lists: list[list[int]], filler: int) -> torch.Tensor:
    length = max(map(len, lists))
    return torch.tensor([values + [filler] * (length - len(values)) for values in lists])


def loss_of(model: torch.nn.Module, batch: list[Row]) -> torch.Tensor:
    parts = pad([row.parts for row in batch], -1)
    is_visible = ((parts[:, :, None] == parts[:, None, :]) | (parts[:, None, :] == 0)).tril()
    logits = model(
        input_ids=pad([row.tokens for row in batch], 0),
        position_ids=pad([row.positions for row in batch], 0),
        attention_mask=is_visible[:, None],
    ).logits
    labels = pad([row.labels for row in batch], IGNORED)
    return torch.nn.functional.cross_entropy(logits[labels != IGNORED].float(), labels[labels != IGNORED])


def main() -> None:
    random.seed(0)
    torch.manual_seed(0)
    rows = sorted(read_rows(AutoTokenizer.from_pretrained(BASE_MODEL)), key=lambda row: len(row.tokens))
    batches = [rows[start : start + BATCH_SIZE] for start in range(0, len(rows), BATCH_SIZE)]
    random.shuffle(batches)

    base = AutoModelForCausalLM.from_pretrained(BASE_MODEL, dtype=torch.bfloat16)
    model = get_peft_model(base, LoraConfig(r=RANK, lora_alpha=RANK * SCALE, target_modules="all-linear"))
    trained = [parameter for parameter in model.parameters() if parameter.requires_grad]
    optimizer = torch.optim.AdamW(trained, LEARNING_RATE)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer, LEARNING_RATE, total_steps=len(batches), pct_start=0.1, anneal_strategy="linear"
    )
    for step, batch in enumerate(batches, start=1):
        loss = loss_of(model, batch)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(trained, 1.0)
        optimizer.step()
        optimizer.zero_grad()
        schedule.step()
        print(f"step {step} of {len(batches)}: loss {loss.item():.2f}", flush=True)

    tensors = {
        name.removeprefix("base_model.model."): (tensor * (SCALE if "lora_B" in name else 1)).bfloat16()
        for name, tensor in get_peft_model_state_dict(model).items()
    }
    (FOLDER / "adapter.safetensors").write_bytes(save(tensors))


if __name__ == "__main__":
    main()
