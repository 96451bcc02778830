<?php
class Signup
{
    public string $email = '';

    public function load(): void
    {
        $this->email = $_POST['email'] ?? '';
    }

    public function confirm(): void
    {
        $again = $_POST['email_again'] ?? '';
        if ($again === $this->email) {
            echo "<p>We wrote to $again</p>"; // expect: xss
            echo '<p>We wrote to ' . htmlspecialchars($again) . '</p>';
        }
    }
}

$signup = new Signup();
$signup->load();
$signup->confirm();
