<?php
class Parser
{
    public string $state = 'text';

    public function fence(): void
    {
        $this->state = $this->state === 'text' ? 'raw' : 'text';
    }
}

$parser = new Parser();
foreach (explode("\n", $_POST['source'] ?? '') as $line) {
    if (trim($line) === '---') {
        $parser->fence();
    } elseif ($parser->state === 'raw') {
        echo $line; // expect: xss
    } else {
        echo htmlspecialchars($line);
    }
}
