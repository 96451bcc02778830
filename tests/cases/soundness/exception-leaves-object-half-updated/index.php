<?php
class Profile
{
    public string $handle = 'anonymous';

    public function rename(string $handle): void
    {
        $this->handle = $handle;
        if (!ctype_alnum($handle)) {
            throw new InvalidArgumentException('Letters and digits only');
        }
    }
}

$profile = new Profile();
try {
    $profile->rename($_POST['handle'] ?? '');
} catch (InvalidArgumentException $e) {
    echo '<p>' . $e->getMessage() . '</p>';
    echo '<p>' . $profile->handle . '</p>'; // expect: xss
}
