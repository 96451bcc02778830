<?php
final readonly class Invitation
{
    public function __construct(
        public string $host = 'The committee',
        public string $note = 'See you there',
    ) {
    }

    public function withNote(string $note): self
    {
        return new self(note: $note, host: $this->host);
    }
}

$standard = new Invitation();
$personal = $standard->withNote($_POST['note'] ?? '');

echo "<p>$standard->note</p>";
echo "<p>$personal->host</p>";
echo "<p>$personal->note</p>"; // expect: xss
