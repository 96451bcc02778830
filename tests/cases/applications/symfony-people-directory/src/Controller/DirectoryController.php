<?php
namespace App\Controller;

use App\Service\People;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class DirectoryController
{
    #[Route('/directory')]
    public function counts(People $people): Response
    {
        return new Response('<p>' . $people->staff() . ' staff, ' . $people->offices() . ' offices, ' . $people->guests() . ' guests</p>');
    }
}
