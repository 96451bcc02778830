<?php
function envelope(): object
{
    $body = json_decode(file_get_contents('php://input'));
    $message = new stdClass();
    $message->payload = $body->job->payload;
    $message->options = serialize(['tries' => (int) $body->job->tries]);
    return $message;
}

$message = envelope();
try {
    $options = unserialize($message->options);
    $job = @unserialize($message->payload, ['allowed_classes' => true]); // expect: unserialize
} finally {
    http_response_code(202);
}
