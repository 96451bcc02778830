<?php
final class Command
{
    private array $words = [];

    public static function named(string $program): self
    {
        return (new self())->verbatim($program);
    }

    public function verbatim(string $word): self
    {
        $this->words[] = $word;
        return $this;
    }

    public function argument(string $word): self
    {
        return $this->verbatim(escapeshellarg($word));
    }

    public function line(): string { return implode(' ', $this->words); }
}

$loose = Command::named('logger')->verbatim($_GET['text'])->argument('done');
$strict = Command::named('logger')->verbatim('--')->argument($_GET['text']);
exec($strict->line());
exec($loose->line()); // expect: cmdi
